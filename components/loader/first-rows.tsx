import type { Upload } from '../../src/uploads/sheets/upload.js';
import { RecordsTable } from './records-table.js';
import { mappingUrl } from './regions.js';
import { SheetCells } from './sheet-cells.js';
import { layoutWords, words } from './words.js';

const RECORDS_SHOWN = 10;

/** How the sheet was read. The last preview stays, faded, while the next is made. */
export function FirstRows({ upload: { id, preview, isPreviewCurrent, isWorking } }: { upload: Upload }): JSX.Element {
  if (!preview || !(isPreviewCurrent || isWorking)) return '';
  const { layout, mapping, mappingSource, unknownColumns, records } = preview;
  const isRead = layout !== null && (records.length > 0 || mappingSource !== 'proposed');
  const name = isRead ? layoutWords[layout]() : words.notRecognised();
  const layoutText = isRead && mappingSource ? words.withSource({ layout: name, source: mappingSource }) : name;
  const entries = mapping && isRead ? [...mapping.columns, ...mapping.taxonRows] : [];
  const leftOut = entries.flatMap(({ role, header }) => (role === 'left_out' && header) || []);
  return (
    <div class={['first-rows', !isPreviewCurrent && 'outdated']} {...{ inert: !isPreviewCurrent }}>
      <dl class="upload-facts">
        <dt>{words.layout()}</dt>
        <dd>
          <span safe>{layoutText}</span> {!!mapping && <a href={mappingUrl(id)}>{words.editMapping()}</a>}
        </dd>
        <Names label={words.unknownColumns()} names={unknownColumns} />
        <Names label={words.leftOut()} names={leftOut} />
      </dl>
      <SheetCells preview={preview} />
      {!!mapping && records.length > 0 && (
        <>
          <h3>{words.recordsGiven()}</h3>
          <RecordsTable records={records.slice(0, RECORDS_SHOWN)} />
        </>
      )}
    </div>
  );
}

function Names({ label, names }: { label: string; names: readonly string[] }): JSX.Element {
  if (names.length === 0) return '';
  return (
    <>
      <dt safe>{label}</dt>
      <dd safe>{names.join(', ')}</dd>
    </>
  );
}

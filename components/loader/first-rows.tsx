import type { Upload } from '../../src/uploads/sheets/upload.js';
import { RecordsTable } from './records-table.js';
import { mappingUrl } from './regions.js';
import { SheetCells } from './sheet-cells.js';
import { layoutWords } from './words.js';

const MAPPING_SOURCES = { proposed: 'proposed mapping', remembered: 'remembered mapping', given: 'your mapping' };
const RECORDS_SHOWN = 10;

/** How the sheet was read. The last preview stays, faded, while the next is made. */
export function FirstRows({ upload: { id, preview, isPreviewCurrent, isWorking } }: { upload: Upload }): JSX.Element {
  if (!preview || !(isPreviewCurrent || isWorking)) return '';
  const { layout, mapping, mappingSource, unknownColumns, records } = preview;
  const isRead = layout !== null && (records.length > 0 || mappingSource !== 'proposed');
  const source = mappingSource ? ` (${MAPPING_SOURCES[mappingSource]})` : '';
  const layoutText = isRead ? layoutWords[layout] + source : 'Not recognised';
  const entries = mapping && isRead ? [...mapping.columns, ...mapping.taxonRows] : [];
  const leftOut = entries.flatMap(({ role, header }) => (role === 'left_out' && header) || []);
  return (
    <div class={['first-rows', !isPreviewCurrent && 'outdated']} {...{ inert: !isPreviewCurrent }}>
      <dl class="upload-facts">
        <dt>Layout</dt>
        <dd>
          <span safe>{layoutText}</span> {!!mapping && <a href={mappingUrl(id)}>Edit the mapping</a>}
        </dd>
        <Names label="Unknown columns, not read" names={unknownColumns} />
        <Names label="Left out" names={leftOut} />
      </dl>
      <SheetCells preview={preview} />
      {!!mapping && records.length > 0 && (
        <>
          <h3>The first records that this mapping gives</h3>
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

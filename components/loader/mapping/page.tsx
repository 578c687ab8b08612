import type { Action, ReadAction } from '../../../src/hx/index.js';
import { Mapping } from '../../../src/plankton/model/mapping.js';
import type { Preview } from '../../../src/plankton/reading/preview.js';
import type { OneUpload, SaveMapping } from '../../../src/uploads/sheets/forms.js';
import type { Upload } from '../../../src/uploads/sheets/upload.js';
import { PageHeading } from '../../shell/page-heading.js';
import { Icon } from '../../ui/icon.js';
import { ActionButton, formFor } from '../../ui/index.js';
import { mappingResult, uploadUrl } from '../regions.js';
import { SheetCells } from '../sheet-cells.js';
import { layoutWords } from '../words.js';
import { BulkEdit } from './bulk-edit.js';
import { Columns, SampleRows } from './entries.js';
import { LeftOutRows } from './left-out-rows.js';
import { MappingResult, MappingWatch, type ResultActions } from './result.js';
import { words } from './words.js';

interface Props {
  upload: Upload;
  preview: Preview;
  mapping: Mapping;
  /** Whether the lab has confirmed a mapping for these headers. */
  isRemembered: boolean;
  actions: ResultActions & {
    saveMapping: Action<typeof SaveMapping>;
    discardChanges: Action<typeof OneUpload>;
    forgetMapping: Action<typeof OneUpload>;
    downloadMapping: ReadAction<typeof OneUpload>;
  };
}

export function MappingPage(props: Props): JSX.Element {
  const { upload, preview, isRemembered, actions } = props;
  const uploadId = upload.id;
  const discard = actions.discardChanges({ uploadId }, { confirm: words.confirmDiscard() });
  const forget = actions.forgetMapping({ uploadId }, { confirm: words.confirmForget() });
  return (
    <>
      <PageHeading title={words.title()} lead={words.lead({ name: upload.name })}>
        <a class="btn btn-quiet" href={uploadUrl(uploadId)}>
          <Icon name="arrow-left" /> {words.back()}
        </a>
        <ActionButton action={discard}>{words.startAgain()}</ActionButton>
        {isRemembered && <ActionButton action={forget}>{words.forget()}</ActionButton>}
        <a class="btn btn-outline-secondary" href={actions.downloadMapping.url({ uploadId })}>
          <Icon name="download" /> {words.download()}
        </a>
      </PageHeading>
      <details class="panel">
        <summary safe>{words.firstRows({ sheet: preview.sheet })}</summary>
        <SheetCells preview={preview} />
      </details>
      <MappingForm {...props} />
    </>
  );
}

// Every request carries the whole form, so what is confirmed is what is on show, whichever earlier ones were lost.
function MappingForm({ upload, preview, mapping, actions }: Props): JSX.Element {
  const { sheet, headerRow } = preview;
  const values = { uploadId: upload.id, sheet, headerRow, columnCount: mapping.columns.length };
  // A sheet may have no row to leave out, and so no box for one.
  const form = actions.saveMapping.form({ ...values, leftOut: [] }, { target: mappingResult });
  const { request } = actions.saveMapping.form(values, {
    target: mappingResult,
    include: form.region,
    trigger: `change delay:300ms from:${form.region.selector}`,
    background: true,
  });
  const { Form, Field } = formFor(form, { initial: { layout: mapping.layout } });
  const layouts = Mapping.shape.layout.options.map((value) => ({ value, label: layoutWords[value]() }));
  return (
    <Form class="mapping-form" {...{ autocomplete: 'off' }}>
      <div class="panel">
        <Field name="layout" label={words.layout()} options={layouts} />
        <h2>{words.columns()}</h2>
        <BulkEdit />
        <Columns entries={mapping.columns} preview={preview} />
        <SampleRows entries={mapping.sampleRows} />
        <LeftOutRows entries={mapping.taxonRows} />
      </div>
      <div class="panel mapping-side">
        <h2>{words.firstRecords()}</h2>
        <div id={mappingResult.id}>
          <MappingResult upload={upload} />
        </div>
        <MappingWatch upload={upload} actions={actions} />
        <footer>
          <button type="submit" class="btn btn-outline-secondary">
            {words.update()}
          </button>
          <button type="submit" name="confirm" value="true" class="btn btn-primary">
            {words.confirm()}
          </button>
          <small>{words.isRemembered()}</small>
        </footer>
      </div>
      <span hidden {...request} hx-sync="queue last" />
    </Form>
  );
}

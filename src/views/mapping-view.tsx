import { MappingPage } from '../../components/loader/mapping/page.js';
import { isBeingRead, MappingResult, MappingWatch } from '../../components/loader/mapping/result.js';
import { words } from '../../components/loader/mapping/words.js';
import { mappingResult, mappingWatch, uploadUrl } from '../../components/loader/regions.js';
import { Refusal } from '../base/refusal.js';
import { download, hxAction, type Input, type Read, type Reply, redirect, reply } from '../hx/index.js';
import { confirmed, inEnglish, type Mapping } from '../plankton/model/mapping.js';
import { editedMapping } from '../plankton/reading/edit.js';
import { ReadingOptions } from '../plankton/reading/options.js';
import { OneUpload, SaveMapping } from '../uploads/sheets/forms.js';
import { isRevisable, type Upload } from '../uploads/sheets/upload.js';
import { RingnetView } from './ringnet-view.js';

export class MappingView extends RingnetView {
  static readonly path = '/plankton/:uploadId/mapping';
  protected readonly title = words.title();

  async page(): Promise<string | Reply> {
    const upload = await this.#find((await this.parse(OneUpload)).uploadId);
    const { preview, options, isPreviewCurrent } = upload;
    if (!isRevisable(upload) || !preview?.mapping || !(isPreviewCurrent || options.mapping)) {
      return redirect(uploadUrl(upload.id));
    }
    const mapping = withUnknownColumns(mappingOf(upload), isPreviewCurrent ? preview.unknownColumns : []);
    const isRemembered = (await this.services.mappings.recall(preview.signature)) !== undefined;
    const page = <MappingPage {...{ upload, preview, mapping, isRemembered }} actions={this.actions} />;
    return this.shell(page, { scripts: ['bulk-edit.js'] });
  }

  @hxAction('post', SaveMapping)
  async saveMapping({ uploadId, sheet, headerRow, confirm, ...fields }: Input<typeof SaveMapping>): Promise<Reply> {
    const before = await this.#find(uploadId);
    const edited = editedMapping(mappingOf(before), fields);
    const mapping = confirm ? confirmed(edited) : edited;
    const options = { ...before.options, sheet, headerRow, mapping };
    // Confirming sends what the last edit sent, which need not be checked twice.
    const isRead = (before.isWorking || before.status === 'checked') && isRevisable(before);
    const isSame = isRead && JSON.stringify(ReadingOptions.parse(options)) === JSON.stringify(before.options);
    const upload = isSame ? before : await this.services.uploads.revise(this.user.id, uploadId, options);
    if (!confirm) return this.#result(upload);
    if (before.preview) await this.services.mappings.remember(before.preview.signature, mapping);
    return redirect(uploadUrl(uploadId));
  }

  @hxAction('get', OneUpload)
  async showResult({ uploadId }: Input<typeof OneUpload>): Promise<Reply> {
    return this.#result(await this.#find(uploadId));
  }

  @hxAction('post', OneUpload)
  async discardChanges({ uploadId }: Input<typeof OneUpload>): Promise<Reply> {
    const { options } = await this.#find(uploadId);
    await this.services.uploads.revise(this.user.id, uploadId, { ...options, mapping: undefined });
    return redirect(uploadUrl(uploadId));
  }

  @hxAction('post', OneUpload)
  async forgetMapping({ uploadId }: Input<typeof OneUpload>): Promise<Reply> {
    const { preview } = await this.#find(uploadId);
    if (preview) await this.services.mappings.forget(preview.signature);
    return this.discardChanges({ uploadId });
  }

  @hxAction('get', OneUpload)
  async downloadMapping({ uploadId }: Input<typeof OneUpload>): Promise<Read> {
    const upload = await this.#find(uploadId);
    const body = `${JSON.stringify(inEnglish(mappingOf(upload)), null, 2)}\n`;
    return download({ name: `${upload.name.replace(/\.\w+$/, '')}-mapping.json`, type: 'application/json', body });
  }

  #find(uploadId: number): Promise<Upload> {
    return this.services.uploads.get(this.user.id, uploadId);
  }

  #result(upload: Upload): Reply {
    const answer = reply().swap(mappingWatch, <MappingWatch upload={upload} actions={this.actions} />);
    // A morph keeps the table scrolled to the records that the user is watching.
    return isBeingRead(upload) ? answer : answer.swap(mappingResult, <MappingResult upload={upload} />, 'innerMorph');
  }
}

function mappingOf({ options, preview }: Upload): Mapping {
  const mapping = options.mapping ?? preview?.mapping;
  if (!mapping) throw new Refusal(words.noMapping(), 'conflict');
  return mapping;
}

/** A remembered mapping may not list every column of this sheet, and those too must be open to editing. */
function withUnknownColumns(mapping: Mapping, headers: readonly string[]): Mapping {
  const unlisted = headers.map((header) => ({ header, role: 'left_out' as const }));
  return { ...mapping, columns: [...mapping.columns, ...unlisted] };
}

import { ExportDialog } from '../../components/records/export-dialog.js';
import { RecordDialog } from '../../components/records/record-dialog.js';
import { savedFilters } from '../../components/records/regions.js';
import { SavedFilterList, SaveFiltersDialog } from '../../components/records/saved-filters.js';
import { Refusal } from '../base/refusal.js';
import { hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { Exploring, NamedFilters, OneRecord, OneSavedFilter } from '../plankton/exploring/exploration.js';
import { decodeQuery } from '../plankton/exploring/record-query.js';
import { TableExport } from '../plankton/publishing/export-options.js';
import { closeWith, exported } from './replies.js';
import { RingnetView } from './ringnet-view.js';

/** What the records page does without changing its filters: show one record, save the filters, and export. */
export abstract class RecordDialogsView extends RingnetView {
  @hxAction('get', OneRecord)
  async showRecord({ recordId }: Input<typeof OneRecord>): Promise<Read> {
    return reply(<RecordDialog story={await this.services.history.of(recordId)} />);
  }

  @hxAction('get', Exploring)
  showSaveForm({ query }: Input<typeof Exploring>): Read {
    return reply(<SaveFiltersDialog filters={decodeQuery(query).filters} query={query} actions={this.actions} />);
  }

  @hxAction('post', NamedFilters, { form: 'showSaveForm' })
  async saveFilters({ name, query }: Input<typeof NamedFilters>): Promise<Reply> {
    await this.services.savedFilters.save(this.user.id, name, decodeQuery(query));
    return this.#withSaved(closeWith(`Saved “${name}”.`), query);
  }

  @hxAction('delete', OneSavedFilter)
  async deleteSavedFilters({ savedId, query }: Input<typeof OneSavedFilter>): Promise<Reply> {
    await this.services.savedFilters.remove(this.user.id, savedId);
    return this.#withSaved(reply(), query);
  }

  @hxAction('get', Exploring)
  async showExports({ query }: Input<typeof Exploring>): Promise<Reply> {
    const { filters } = decodeQuery(query);
    if (!(await this.services.records.findsAny(filters))) throw nothingToExport();
    return reply(<ExportDialog filters={filters} query={query} actions={this.actions} />);
  }

  @hxAction('get', TableExport)
  async exportRecords({ query, format, shape }: Input<typeof TableExport>): Promise<Read> {
    const file = await this.services.exports.records({ format, shape, filters: decodeQuery(query).filters });
    if (file.records > 0) return exported(file);
    file.stream.destroy();
    throw nothingToExport();
  }

  protected addressOf(query: string): string {
    return query ? `${this.url}?${query}` : this.url;
  }

  async #withSaved(answer: Reply, query: string): Promise<Reply> {
    const list = (
      <SavedFilterList
        saved={await this.services.savedFilters.list(this.user.id)}
        query={query}
        actions={this.actions}
      />
    );
    return answer.swap(savedFilters, list).orRedirect(this.addressOf(query));
  }
}

const nothingToExport = (): Refusal =>
  new Refusal('There are no records to export. Remove a filter, or load a sheet first.', 'missing');

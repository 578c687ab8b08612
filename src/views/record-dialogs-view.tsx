import { ExportDialog } from '../../components/records/export-dialog.js';
import { RecordDialog } from '../../components/records/record-dialog.js';
import { savedFilters } from '../../components/records/regions.js';
import { SavedFilterList, SaveFiltersDialog } from '../../components/records/saved-filters.js';
import { hxAction, type Input, type Reply, reply } from '../hx/index.js';
import { TableExport } from '../plankton/exports/export-options.js';
import type { Exports } from '../plankton/exports/exports.js';
import { Exploring, NamedFilters, OneRecord, OneSavedFilter } from '../plankton/queries/exploration.js';
import { decodeQuery } from '../plankton/queries/record-query.js';
import type { RecordSearch } from '../plankton/queries/record-search.js';
import type { SavedFilters } from '../plankton/queries/saved-filters.js';
import type { RecordHistory } from '../plankton/store/record-history.js';
import { Refusal } from '../refusal.js';
import { closeWith, exported } from './replies.js';
import { RingnetView } from './ringnet-view.js';

/** What the records page does without changing its filters: show one record, save the filters, and export. */
export abstract class RecordDialogsView extends RingnetView {
  constructor(
    protected readonly search: RecordSearch,
    protected readonly saved: SavedFilters,
    private readonly history: RecordHistory,
    private readonly exports: Exports,
  ) {
    super();
  }

  @hxAction('get', OneRecord)
  async showRecord({ recordId }: Input<typeof OneRecord>): Promise<Reply> {
    return reply(<RecordDialog story={await this.history.of(recordId)} />);
  }

  @hxAction('get', Exploring)
  showSaveForm({ query }: Input<typeof Exploring>): Reply {
    return reply(<SaveFiltersDialog filters={decodeQuery(query).filters} query={query} actions={this.actions} />);
  }

  @hxAction('post', NamedFilters, { form: 'showSaveForm' })
  async saveFilters({ name, query }: Input<typeof NamedFilters>): Promise<Reply> {
    await this.saved.save(this.user.id, name, decodeQuery(query));
    return this.#withSaved(closeWith(`Saved “${name}”.`), query);
  }

  @hxAction('delete', OneSavedFilter)
  async deleteSavedFilters({ savedId, query }: Input<typeof OneSavedFilter>): Promise<Reply> {
    await this.saved.remove(this.user.id, savedId);
    return this.#withSaved(reply(), query);
  }

  @hxAction('get', Exploring)
  async showExports({ query }: Input<typeof Exploring>): Promise<Reply> {
    const { filters } = decodeQuery(query);
    if (!(await this.search.findsAny(filters))) throw nothingToExport();
    return reply(<ExportDialog filters={filters} query={query} actions={this.actions} />);
  }

  @hxAction('get', TableExport)
  async exportRecords({ query, format, shape }: Input<typeof TableExport>): Promise<Reply> {
    const file = await this.exports.records({ format, shape, filters: decodeQuery(query).filters });
    if (file.records > 0) return exported(file);
    file.stream.destroy();
    throw nothingToExport();
  }

  protected addressOf(query: string): string {
    return query ? `${this.url}?${query}` : this.url;
  }

  async #withSaved(answer: Reply, query: string): Promise<Reply> {
    const list = <SavedFilterList saved={await this.saved.list(this.user.id)} query={query} actions={this.actions} />;
    return answer.swap(savedFilters, list).orRedirect(this.addressOf(query));
  }
}

const nothingToExport = (): Refusal =>
  new Refusal('There are no records to export. Remove a filter, or load a sheet first.', 'missing');

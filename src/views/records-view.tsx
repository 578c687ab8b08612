import { Explorer } from '../../components/records/explorer.js';
import { FilterForm, Suggestions } from '../../components/records/filter-form.js';
import { RecordsPage } from '../../components/records/page.js';
import { endOfRecords, filterForm, recordsAddress } from '../../components/records/regions.js';
import { RecordRows } from '../../components/records/rows.js';
import { RecordSummary } from '../../components/records/summary.js';
import { EndOfRecords } from '../../components/records/table.js';
import { words } from '../../components/records/words.js';
import { hxAction, hxComponent, type Input, type Read, type Reply, reply } from '../hx/index.js';
import {
  Arrival,
  decodeExploration,
  type Exploration,
  Exploring,
  encodeExploration,
  MoreRecords,
  NewChart,
  NewFilter,
  NewSort,
  NewView,
  SomeFilters,
  TypedValue,
} from '../plankton/exploring/exploration.js';
import {
  decodeFilter,
  decodeQuery,
  decodeSort,
  withFilters,
  withoutFilter,
} from '../plankton/exploring/record-query.js';
import type { Summary } from '../plankton/exploring/summary/summary.js';
import { FilterShelf } from './filter-shelf.js';
import { RecordDetails } from './record-details.js';
import { RecordExports } from './record-exports.js';
import { RingnetView } from './ringnet-view.js';

export class RecordsView extends RingnetView {
  static readonly path = '/records';
  protected readonly title = words.records();

  @hxComponent(RecordDetails, { prefix: false })
  get record(): RecordDetails {
    return new RecordDetails(this.services.history, this.user.id);
  }

  @hxComponent(FilterShelf, { prefix: false })
  get shelf(): FilterShelf {
    return new FilterShelf(this.services.savedFilters, this.user.id);
  }

  @hxComponent(RecordExports, { prefix: false })
  get exports(): RecordExports {
    return new RecordExports(this.services);
  }

  async page(): Promise<string> {
    const exploration = decodeExploration(this.ctx.querystring);
    const { added, after } = await this.parse(Arrival);
    const first = await this.services.records.firstPage(exploration);
    const page = after ? { ...first, ...(await this.services.records.pageAfter(exploration, after)) } : first;
    const saved = await this.services.savedFilters.list(this.user.id);
    return this.shell(
      <RecordsPage query={encodeExploration(exploration)} saved={saved} added={added} actions={this.actions}>
        <Explorer exploration={exploration} page={page} actions={this.actions} />
      </RecordsPage>,
      { scripts: ['alpine.js'] },
    );
  }

  @hxAction('get', Exploring)
  showFilterForm({ query }: Input<typeof Exploring>): Read {
    return reply(<FilterForm query={query} actions={this.actions} />);
  }

  @hxAction('get', TypedValue)
  async suggestValues({ column, match, value }: Input<typeof TypedValue>): Promise<Read> {
    // The form stays while the filters change around it, so only the page's address knows them.
    const { filters } = decodeQuery(URL.parse(this.ctx.get('HX-Current-URL'))?.search ?? '');
    const values = await this.services.records[match === 'one-of' ? 'suggestInList' : 'suggest'](
      column,
      value,
      filters,
    );
    return reply(<Suggestions values={values} />);
  }

  @hxAction('get', NewFilter, { form: 'showFilterForm' })
  async addFilter({ query, ...filter }: Input<typeof NewFilter>): Promise<Reply> {
    const exploration = withFilters(decodeExploration(query), [filter]);
    const next = encodeExploration(exploration);
    return (await this.#show(exploration))
      .swap(filterForm, <FilterForm query={next} added actions={this.actions} />)
      .orRedirect(recordsAddress(`${next}&added=true`));
  }

  @hxAction('get', SomeFilters)
  addFilters({ query, filters }: Input<typeof SomeFilters>): Promise<Read> {
    return this.#show(withFilters(decodeExploration(query), filters.map(decodeFilter)));
  }

  @hxAction('get', SomeFilters)
  removeFilters({ query, filters }: Input<typeof SomeFilters>): Promise<Reply> {
    return this.#show(filters.map(decodeFilter).reduce(withoutFilter, decodeExploration(query)));
  }

  @hxAction('get', NewSort)
  sortRecords({ query, sort }: Input<typeof NewSort>): Promise<Reply> {
    return this.#show({ ...decodeExploration(query), sort: sort ? decodeSort(sort) : undefined });
  }

  @hxAction('get', MoreRecords)
  async moreRecords({ query, after }: Input<typeof MoreRecords>): Promise<Reply> {
    const listing = decodeQuery(query);
    const { records, next } = await this.services.records.pageAfter(listing, after);
    return reply(<RecordRows records={records} listing={listing} actions={this.actions} />)
      .swap(endOfRecords, <EndOfRecords next={next} query={query} actions={this.actions} />)
      .orRedirect(recordsAddress(`${query}&after=${after}`));
  }

  @hxAction('get', Exploring)
  async reloadRecords({ query }: Input<typeof Exploring>): Promise<Reply> {
    const exploration = decodeExploration(query);
    const page = await this.services.records.firstPage(exploration);
    return reply(<Explorer exploration={exploration} page={page} actions={this.actions} />);
  }

  @hxAction('get', NewView)
  switchView({ query, view }: Input<typeof NewView>): Promise<Read> {
    return this.#show({ ...decodeExploration(query), view });
  }

  @hxAction('get', Exploring)
  async showSummary({ query }: Input<typeof Exploring>): Promise<Read> {
    const exploration = decodeExploration(query);
    const summary = await this.services.records.summarise(exploration.filters, exploration);
    return reply(<RecordSummary summary={summary} exploration={exploration} query={query} actions={this.actions} />);
  }

  // The old charts stay until the new ones are ready, so the page keeps its place.
  @hxAction('get', NewChart)
  async chooseChart({ query, ...choice }: Input<typeof NewChart>): Promise<Read> {
    const exploration = { ...decodeExploration(query), ...choice };
    return this.#show(exploration, await this.services.records.summarise(exploration.filters, exploration));
  }

  async #show(exploration: Exploration, summary?: Summary): Promise<Reply> {
    const page = await this.services.records.firstPage(exploration);
    const explorer = <Explorer exploration={exploration} page={page} summary={summary} actions={this.actions} />;
    return reply(explorer).pushUrl(recordsAddress(encodeExploration(exploration)));
  }
}

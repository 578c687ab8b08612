import { recordsAddress, savedFilters } from '../../components/records/regions.js';
import { SavedFilterList, SaveFiltersDialog } from '../../components/records/saved-filters.js';
import { words } from '../../components/records/words.js';
import { HxComponent, hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { Exploring, NamedFilters, OneSavedFilter } from '../plankton/exploring/exploration.js';
import { decodeQuery } from '../plankton/exploring/record-query.js';
import type { SavedFilters } from '../plankton/exploring/saved-filters.js';
import { closeWith } from './replies.js';

/** One user's saved filters. */
export class FilterShelf extends HxComponent {
  constructor(
    private readonly saved: SavedFilters,
    private readonly userId: number,
  ) {
    super();
  }

  @hxAction('get', Exploring)
  showSaveForm({ query }: Input<typeof Exploring>): Read {
    return reply(<SaveFiltersDialog filters={decodeQuery(query).filters} query={query} actions={this.actions} />);
  }

  @hxAction('post', NamedFilters, { form: 'showSaveForm', mayWait: true })
  async saveFilters({ name, query }: Input<typeof NamedFilters>): Promise<Reply> {
    await this.saved.save(this.userId, name, decodeQuery(query));
    return this.#redrawn(closeWith(words.saved({ name })), query);
  }

  @hxAction('delete', OneSavedFilter)
  async deleteSavedFilters({ savedId, query }: Input<typeof OneSavedFilter>): Promise<Reply> {
    await this.saved.remove(this.userId, savedId);
    return this.#redrawn(reply(), query);
  }

  async #redrawn(answer: Reply, query: string): Promise<Reply> {
    const saved = await this.saved.list(this.userId);
    const list = <SavedFilterList saved={saved} query={query} actions={this.actions} />;
    return answer.swap(savedFilters, list).orRedirect(recordsAddress(query));
  }
}

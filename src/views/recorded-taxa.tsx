import { Suggestions } from '../../components/records/filter-form.js';
import { RecordedPanel, RecordedTable, recordedUrl } from '../../components/taxa/recorded-panel.js';
import { TAXA_CHANGED } from '../../components/taxa/regions.js';
import { RenameTaxonForm } from '../../components/taxa/rename-form.js';
import { changeInWords, words } from '../../components/taxa/words.js';
import { HxComponent, hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { OneTaxon, OneTaxonChange, RecordedSearch, TaxonName, TypedName } from '../plankton/model/taxon.js';
import { closeWith } from './replies.js';
import type { Services } from './services.js';

/** Every taxon in the records, to merge or to correct, and the changes that can be undone. */
export class RecordedTaxa extends HxComponent {
  constructor(
    private readonly services: Pick<Services, 'records' | 'taxa'>,
    private readonly userId: number,
  ) {
    super();
  }

  async render(search: RecordedSearch): Promise<string> {
    return <RecordedPanel {...(await this.#listing(search))} actions={this.actions} />;
  }

  @hxAction('get', RecordedSearch)
  async list(search: Input<typeof RecordedSearch>): Promise<Reply> {
    const table = <RecordedTable {...(await this.#listing(search))} actions={this.actions} />;
    return reply(table).replaceUrl(recordedUrl(search));
  }

  @hxAction('get', OneTaxon)
  async showRenameForm({ taxonId }: Input<typeof OneTaxon>): Promise<Read> {
    return reply(<RenameTaxonForm taxon={await this.services.taxa.get(taxonId)} actions={this.actions} />);
  }

  @hxAction('get', TypedName)
  async suggestNames({ name }: Input<typeof TypedName>): Promise<Read> {
    return reply(<Suggestions values={await this.services.records.suggest('taxon', name)} />);
  }

  @hxAction('post', TaxonName, { form: 'showRenameForm' })
  async rename({ taxonId, name }: Input<typeof TaxonName>): Promise<Reply> {
    const taxon = await this.services.taxa.get(taxonId);
    return closeWith(changeInWords(await taxon.rename(name, this.userId))).trigger(TAXA_CHANGED);
  }

  @hxAction('post', OneTaxonChange)
  async undo({ changeId }: Input<typeof OneTaxonChange>): Promise<Reply> {
    await this.services.taxa.undo(changeId);
    return closeWith(words.undone()).trigger(TAXA_CHANGED);
  }

  async #listing({ taxon, taxonPage }: RecordedSearch) {
    const listing = await this.services.records.searchTaxa({ search: taxon, page: taxonPage });
    return { listing, changes: await this.services.taxa.changes() };
  }
}

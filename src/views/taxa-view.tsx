import { ListForm } from '../../components/taxa/list-form.js';
import { taxonPanels } from '../../components/taxa/regions.js';
import { TaxaPage } from '../../components/taxa/taxa-page.js';
import { TaxonTable, taxaUrl } from '../../components/taxa/taxon-table.js';
import { UnlistedTable } from '../../components/taxa/unlisted-table.js';
import { words } from '../../components/taxa/words.js';
import { hxAction, hxComponent, type Input, type Read, type Reply, redirect, reply } from '../hx/index.js';
import { RecordedSearch, TaxonSearch } from '../plankton/model/taxon.js';
import { ListFile } from '../plankton/reading/lists/forms.js';
import { RecordedTaxa } from './recorded-taxa.js';
import { RingnetView } from './ringnet-view.js';
import { WormsMatching } from './worms-matching.js';

export class TaxaView extends RingnetView {
  static readonly path = '/taxa';
  protected readonly title = words.taxa();

  @hxComponent(RecordedTaxa)
  get recorded(): RecordedTaxa {
    return new RecordedTaxa(this.services, this.user.id);
  }

  @hxComponent(WormsMatching)
  get worms(): WormsMatching {
    return new WormsMatching(this.services, this.user.id);
  }

  async page(): Promise<string> {
    return this.shell(await this.#panels(await this.parse(TaxonSearch), await this.parse(RecordedSearch)));
  }

  @hxAction('get', TaxonSearch)
  async searchTaxa(search: Input<typeof TaxonSearch>): Promise<Reply> {
    return reply(<TaxonTable listing={await this.services.taxonList.search(search)} />).replaceUrl(taxaUrl(search));
  }

  @hxAction('get')
  async showUnlisted(): Promise<Reply> {
    return reply(<UnlistedTable unlisted={await this.services.records.unlistedNames()} />);
  }

  @hxAction('get')
  showListForm(): Read {
    return reply(<ListForm actions={this.actions} />);
  }

  @hxAction('post', ListFile, { form: 'showListForm' })
  async loadList({ file }: Input<typeof ListFile>): Promise<Reply> {
    await this.services.rateLimits.countUpload(this.user);
    const report = await this.services.lists.loadTaxa(file);
    const outcome = reply(<ListForm report={report} actions={this.actions} />).orPage();
    if (report.errors > 0) return outcome;
    return outcome
      .swap(taxonPanels, this.#panels(TaxonSearch.parse({}), RecordedSearch.parse({})))
      .replaceUrl(this.url);
  }

  @hxAction('delete')
  async removeList(): Promise<Reply> {
    await this.services.taxonList.remove();
    return redirect(this.url);
  }

  async #panels(search: TaxonSearch, recorded: RecordedSearch): Promise<string> {
    const [summary, listing] = [await this.services.taxonList.summary(), await this.services.taxonList.search(search)];
    const [safeWorms, safeRecorded] = [await this.worms.render(), await this.recorded.render(recorded)];
    return (
      <TaxaPage summary={summary} listing={listing} actions={this.actions}>
        {safeWorms}
        {safeRecorded}
      </TaxaPage>
    );
  }
}

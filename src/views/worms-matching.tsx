import { TAXA_CHANGED } from '../../components/taxa/regions.js';
import { IdForm, MatchesLoaded, MatchFileForm } from '../../components/worms/dialogs.js';
import { LookupProgress, WormsPanel, wormsProgress } from '../../components/worms/panel.js';
import { download, HxComponent, hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { OneTaxon } from '../plankton/model/taxon.js';
import { MatchFile, NameChoice, NameListing, NewLookup } from '../plankton/naming/match.js';
import type { Services } from './services.js';

/** Names are listed from what is committed, so a write only says that they have changed. */
const changed = (): Reply => reply().trigger(TAXA_CHANGED);

/** The part of the taxa page that matches names to WoRMS. */
export class WormsMatching extends HxComponent {
  constructor(
    private readonly services: Pick<Services, 'names' | 'lookups' | 'taxa' | 'lists' | 'rateLimits'>,
    private readonly userId: number,
  ) {
    super();
  }

  async render(listing: NameListing = { from: 0 }): Promise<string> {
    // In this order, a lookup that is shown as ended has all its answers listed.
    const [lookup, namings] = [await this.services.lookups.latest(), await this.services.names.all()];
    return <WormsPanel namings={namings} lookup={lookup} listing={listing} actions={this.actions} />;
  }

  @hxAction('get', NameListing)
  async show(listing: Input<typeof NameListing>): Promise<Read> {
    return reply(await this.render(listing));
  }

  @hxAction('post', NewLookup)
  async start({ again }: Input<typeof NewLookup>): Promise<Reply> {
    await this.services.lookups.start({ again });
    return changed();
  }

  @hxAction('get')
  async watch(): Promise<Read> {
    const lookup = await this.services.lookups.latest();
    if (lookup?.state !== 'running') return changed();
    return reply()
      .swap(wormsProgress, <LookupProgress lookup={lookup} />)
      .watch(this.actions.watch());
  }

  @hxAction('post')
  async stop(): Promise<Reply> {
    await this.services.lookups.stop();
    return changed();
  }

  @hxAction('post', NameChoice)
  async choose({ taxonId, aphiaId }: Input<typeof NameChoice>): Promise<Reply> {
    await this.services.names.choose(taxonId, aphiaId);
    return changed();
  }

  @hxAction('post', OneTaxon)
  async decline({ taxonId }: Input<typeof OneTaxon>): Promise<Reply> {
    await this.services.names.decline(taxonId);
    return changed();
  }

  @hxAction('post', OneTaxon)
  async reopen({ taxonId }: Input<typeof OneTaxon>): Promise<Reply> {
    await this.services.names.reopen(taxonId);
    return changed();
  }

  @hxAction('get', OneTaxon)
  async showIdForm({ taxonId }: Input<typeof OneTaxon>): Promise<Read> {
    return reply(<IdForm taxon={await this.services.taxa.get(taxonId)} actions={this.actions} />);
  }

  @hxAction('post', NameChoice, { form: 'showIdForm' })
  async enterId({ taxonId, aphiaId }: Input<typeof NameChoice>): Promise<Reply> {
    await this.services.names.choose(taxonId, aphiaId);
    return changed().closeDialog();
  }

  @hxAction('get')
  showFileForm(): Read {
    return reply(<MatchFileForm actions={this.actions} />);
  }

  @hxAction('get')
  async exportNames(): Promise<Read> {
    return download({
      name: 'names-for-worms.csv',
      type: 'text/csv',
      body: await this.services.names.exportForMatch(),
    });
  }

  @hxAction('post', MatchFile, { form: 'showFileForm' })
  async loadFile({ file }: Input<typeof MatchFile>): Promise<Reply> {
    await this.services.rateLimits.countUpload({ id: this.userId });
    const report = await this.services.names.loadMatches(await this.services.lists.readMatches(file));
    return reply(<MatchesLoaded report={report} />)
      .trigger(TAXA_CHANGED)
      .orPage();
  }
}

import { ArchiveOffer, BioChemForm, DatasetForm } from '../../components/publishing/forms.js';
import { DESCRIBED, PublishPage, ReadinessReport } from '../../components/publishing/report.js';
import { words } from '../../components/publishing/words.js';
import { hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { BioChemDescription } from '../plankton/publishing/biochem/description.js';
import { DatasetDescription } from '../plankton/publishing/darwin-core/dataset-description.js';
import type { Publication } from '../plankton/publishing/publication.js';
import type { Archive, Readiness } from '../plankton/publishing/readiness/report.js';
import { OneMissionView } from './one-mission-view.js';
import { exported } from './replies.js';

export class PublishView extends OneMissionView {
  static readonly path = '/missions/:missionId/publish';
  protected readonly title = words.publish();

  override async page(): Promise<string> {
    const mission = await this.mission();
    const readiness = await this.services.publicationOf(mission).readiness();
    const title = words.publishMission({ name: mission.name });
    return this.shell(<PublishPage mission={mission} readiness={readiness} actions={this.actions} />, { title });
  }

  @hxAction('get')
  async beginPublishing(): Promise<Read> {
    const mission = await this.mission();
    const readiness = await this.services.publicationOf(mission).readiness();
    return reply(<ReadinessReport mission={mission} readiness={readiness} actions={this.actions} />);
  }

  @hxAction('get')
  async showDescriptionForm(): Promise<Read> {
    const { descriptions } = await this.#publication();
    return reply(<DatasetForm draft={await descriptions.draftForObis()} actions={this.actions} />);
  }

  // The report is a slow read, so it comes before the write.
  @hxAction('put', DatasetDescription, { form: 'showDescriptionForm', mayWait: true })
  async describeDataset(obis: Input<typeof DatasetDescription>): Promise<Reply> {
    const publication = this.services.publicationOf(await this.mission(), { obis });
    const readiness = await publication.readiness();
    await publication.descriptions.describeForObis(obis);
    return this.#offer('obis', readiness.obis);
  }

  @hxAction('get')
  async downloadArchive(): Promise<Read> {
    return exported(await (await this.#publication()).forObis());
  }

  @hxAction('get')
  async showBioChemForm(): Promise<Read> {
    const { descriptions } = await this.#publication();
    return reply(<BioChemForm draft={await descriptions.draftForBioChem()} actions={this.actions} />);
  }

  @hxAction('put', BioChemDescription, { form: 'showBioChemForm', mayWait: true })
  async describeForBioChem(biochem: Input<typeof BioChemDescription>): Promise<Reply> {
    const publication = this.services.publicationOf(await this.mission(), { biochem });
    const readiness = await publication.readiness();
    await publication.descriptions.describeForBioChem(biochem);
    return this.#offer('biochem', readiness.biochem);
  }

  @hxAction('get')
  async downloadBioChem(): Promise<Read> {
    return exported(await (await this.#publication()).forBioChem());
  }

  async #publication(): Promise<Publication> {
    return this.services.publicationOf(await this.mission());
  }

  #offer(archive: Archive, readiness: Readiness): Reply {
    return reply(<ArchiveOffer archive={archive} readiness={readiness} actions={this.actions} />)
      .trigger(DESCRIBED)
      .orPage();
  }
}

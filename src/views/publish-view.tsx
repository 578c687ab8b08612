import { ArchiveOffer, PublishForm } from '../../components/missions/publish-form.js';
import { UnfitSamples } from '../../components/missions/unfit-samples.js';
import { hxAction, type Input, type Reply, reply } from '../hx/index.js';
import { DatasetDescription } from '../plankton/exports/darwin-core/dataset-description.js';
import { nothingToPublish } from '../plankton/exports/darwin-core/export-archive.js';
import type { Exports } from '../plankton/exports/exports.js';
import type { Missions } from '../plankton/store/missions.js';
import type { Samples } from '../plankton/store/samples.js';
import { OneMissionView } from './one-mission-view.js';
import { exported } from './replies.js';

export class PublishView extends OneMissionView {
  static path = '/missions/:missionId/publish';
  protected readonly title = 'Publish';

  constructor(
    missions: Missions,
    private readonly samples: Samples,
    private readonly exports: Exports,
  ) {
    super(missions);
  }

  @hxAction('get')
  async beginPublishing(): Promise<Reply> {
    const mission = await this.mission();
    if (mission.records === 0) throw nothingToPublish();
    const listing = await this.samples.page(mission.id, { unfit: true, page: 1 });
    if (listing.tally.unfit > 0) return reply(<UnfitSamples mission={mission} listing={listing} />);
    return this.showDescriptionForm();
  }

  @hxAction('get')
  async showDescriptionForm(): Promise<Reply> {
    const description = await this.exports.archiveDescription((await this.mission()).id);
    return reply(<PublishForm description={description} actions={this.actions} />);
  }

  @hxAction('put', DatasetDescription, { form: 'showDescriptionForm' })
  async describeDataset(description: Input<typeof DatasetDescription>): Promise<Reply> {
    await this.exports.describeArchive((await this.mission()).id, description);
    return reply(<ArchiveOffer actions={this.actions} />).orPage();
  }

  @hxAction('get')
  async downloadArchive(): Promise<Reply> {
    return exported(await this.exports.archive((await this.mission()).id));
  }
}

import { ArchiveOffer, PublishForm } from '../../components/missions/publish-form.js';
import { UnfitSamples } from '../../components/missions/unfit-samples.js';
import { hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { DatasetDescription } from '../plankton/publishing/darwin-core/dataset-description.js';
import { nothingToPublish } from '../plankton/publishing/darwin-core/export-archive.js';
import { OneMissionView } from './one-mission-view.js';
import { exported } from './replies.js';

export class PublishView extends OneMissionView {
  static readonly path = '/missions/:missionId/publish';
  protected readonly title = 'Publish';

  @hxAction('get')
  async beginPublishing(): Promise<Reply> {
    const mission = await this.mission();
    if (mission.records === 0) throw nothingToPublish();
    const listing = await mission.samples.page({ unfit: true, page: 1 });
    if (listing.tally.unfit > 0) return reply(<UnfitSamples mission={mission} listing={listing} />);
    return this.showDescriptionForm();
  }

  @hxAction('get')
  async showDescriptionForm(): Promise<Read> {
    const description = await this.services.exports.archiveDescription((await this.mission()).id);
    return reply(<PublishForm description={description} actions={this.actions} />);
  }

  @hxAction('put', DatasetDescription, { form: 'showDescriptionForm' })
  async describeDataset(description: Input<typeof DatasetDescription>): Promise<Reply> {
    await this.services.exports.describeArchive((await this.mission()).id, description);
    return reply(<ArchiveOffer actions={this.actions} />).orPage();
  }

  @hxAction('get')
  async downloadArchive(): Promise<Read> {
    return exported(await this.services.exports.archive((await this.mission()).id));
  }
}

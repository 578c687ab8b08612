import { ArchiveOffer, PublishForm } from '../../../components/missions/publish-form.js';
import { UnfitSamples } from '../../../components/missions/unfit-samples.js';
import { download, hxAction, type Input, type Reply, reply } from '../../hx/index.js';
import { DatasetDescription } from '../../plankton/exports/darwin-core/dataset-description.js';
import { datasetDescription, describeDataset } from '../../plankton/exports/darwin-core/descriptions.js';
import { exportArchive, nothingToPublish } from '../../plankton/exports/darwin-core/export-archive.js';
import { Samples } from '../../plankton/store/samples.js';
import { OneMissionView } from './one-mission-view.js';

export class PublishView extends OneMissionView {
  static path = '/missions/:missionId/publish';
  protected readonly title = 'Publish';

  @hxAction('get')
  async beginPublishing(): Promise<Reply> {
    const mission = await this.mission();
    if (mission.records === 0) throw nothingToPublish();
    const listing = await new Samples(this.db).page(mission.id, { unfit: true, page: 1 });
    if (listing.tally.unfit > 0) return reply(<UnfitSamples mission={mission} listing={listing} />);
    return this.showDescriptionForm();
  }

  @hxAction('get')
  async showDescriptionForm(): Promise<Reply> {
    const description = await datasetDescription(this.db, (await this.mission()).id);
    return reply(<PublishForm description={description} actions={this.actions} />);
  }

  @hxAction('put', DatasetDescription, { form: 'showDescriptionForm' })
  async describeDataset(description: Input<typeof DatasetDescription>): Promise<Reply> {
    await describeDataset(this.db, (await this.mission()).id, description);
    return reply(<ArchiveOffer actions={this.actions} />).orPage();
  }

  @hxAction('get')
  async downloadArchive(): Promise<Reply> {
    const { fileName, mediaType, stream } = await exportArchive(this.db, (await this.mission()).id);
    return download({ name: fileName, type: mediaType, body: stream });
  }
}

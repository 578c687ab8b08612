import { SAMPLES_CHANGED } from '../../../components/missions/regions.js';
import { SampleForm } from '../../../components/missions/sample-form.js';
import { SamplesPanel } from '../../../components/missions/samples-panel.js';
import { StationForm } from '../../../components/missions/station-form.js';
import { Toast, toasts } from '../../../components/ui/index.js';
import { RateLimits } from '../../accounts/rate-limits.js';
import type { Database } from '../../db/database.js';
import { download, hxAction, type Input, type Reply, reply } from '../../hx/index.js';
import { blankStationSheet } from '../../plankton/lists/blank-station-sheet.js';
import { StationFile } from '../../plankton/lists/forms.js';
import { OneSample, SampleCorrection, SampleListing } from '../../plankton/sample.js';
import { Samples } from '../../plankton/store/samples.js';
import type { Lists } from '../../uploads/lists/lists.js';
import { OneMissionView } from './one-mission-view.js';

export class SamplesView extends OneMissionView {
  static path = '/missions/:missionId/samples';
  protected readonly title = 'Samples';

  constructor(
    db: Database,
    private readonly lists: Lists,
  ) {
    super(db);
  }

  @hxAction('get', SampleListing)
  async showSamples(wanted: Input<typeof SampleListing>): Promise<Reply> {
    const mission = await this.mission();
    const listing = await new Samples(this.db).page(mission.id, wanted);
    return reply(<SamplesPanel mission={mission} listing={listing} actions={this.actions} />);
  }

  @hxAction('get', OneSample)
  async showSampleForm({ sample: name }: Input<typeof OneSample>): Promise<Reply> {
    const sample = await new Samples(this.db).get((await this.mission()).id, name);
    return reply(<SampleForm sample={sample} actions={this.actions} />);
  }

  @hxAction('put', SampleCorrection, { form: 'showSampleForm' })
  async correctSample({ sample, ...details }: Input<typeof SampleCorrection>): Promise<Reply> {
    await new Samples(this.db).correct((await this.mission()).id, sample, details);
    const saved = <Toast message={`Saved sample ${sample}.`} />;
    return reply().swap(toasts, saved, 'beforeend').trigger(SAMPLES_CHANGED).closeDialog();
  }

  @hxAction('get')
  showStationForm(): Reply {
    return reply(<StationForm actions={this.actions} />);
  }

  @hxAction('get')
  async downloadStations(): Promise<Reply> {
    const { fileName, mediaType, stream } = await blankStationSheet(this.db, await this.mission());
    return download({ name: fileName, type: mediaType, body: stream });
  }

  @hxAction('post', StationFile, { form: 'showStationForm' })
  async loadStations({ file, ...options }: Input<typeof StationFile>): Promise<Reply> {
    await new RateLimits(this.db).countUpload(this.user);
    const report = await this.lists.loadStations((await this.mission()).id, file, options);
    return reply(<StationForm report={report} options={options} actions={this.actions} />)
      .trigger(SAMPLES_CHANGED)
      .orPage();
  }
}

import { SAMPLES_CHANGED } from '../../components/missions/regions.js';
import { SampleForm } from '../../components/missions/sample-form.js';
import { SamplesPanel } from '../../components/missions/samples-panel.js';
import { StationForm } from '../../components/missions/station-form.js';
import type { RateLimits } from '../accounts/rate-limits.js';
import { hxAction, type Input, type Reply, reply } from '../hx/index.js';
import type { Exports } from '../plankton/exports/exports.js';
import { StationFile } from '../plankton/lists/forms.js';
import { OneSample, SampleCorrection, SampleListing } from '../plankton/sample.js';
import type { Missions } from '../plankton/store/missions.js';
import type { Samples } from '../plankton/store/samples.js';
import type { Lists } from '../uploads/lists/lists.js';
import { OneMissionView } from './one-mission-view.js';
import { closeWith, exported } from './replies.js';

export class SamplesView extends OneMissionView {
  static path = '/missions/:missionId/samples';
  protected readonly title = 'Samples';

  constructor(
    missions: Missions,
    private readonly samples: Samples,
    private readonly lists: Lists,
    private readonly exports: Exports,
    private readonly rateLimits: RateLimits,
  ) {
    super(missions);
  }

  @hxAction('get', SampleListing)
  async showSamples(wanted: Input<typeof SampleListing>): Promise<Reply> {
    const mission = await this.mission();
    const listing = await this.samples.page(mission.id, wanted);
    return reply(<SamplesPanel mission={mission} listing={listing} actions={this.actions} />);
  }

  @hxAction('get', OneSample)
  async showSampleForm({ sample: name }: Input<typeof OneSample>): Promise<Reply> {
    const sample = await this.samples.get((await this.mission()).id, name);
    return reply(<SampleForm sample={sample} actions={this.actions} />);
  }

  @hxAction('put', SampleCorrection, { form: 'showSampleForm' })
  async correctSample({ sample, ...details }: Input<typeof SampleCorrection>): Promise<Reply> {
    await this.samples.correct((await this.mission()).id, sample, details);
    return closeWith(`Saved sample ${sample}.`).trigger(SAMPLES_CHANGED);
  }

  @hxAction('get')
  showStationForm(): Reply {
    return reply(<StationForm actions={this.actions} />);
  }

  @hxAction('get')
  async downloadStations(): Promise<Reply> {
    return exported(await this.exports.stationSheet(await this.mission()));
  }

  @hxAction('post', StationFile, { form: 'showStationForm' })
  async loadStations({ file, ...options }: Input<typeof StationFile>): Promise<Reply> {
    await this.rateLimits.countUpload(this.user);
    const report = await this.lists.loadStations((await this.mission()).id, file, options);
    return reply(<StationForm report={report} options={options} actions={this.actions} />)
      .trigger(SAMPLES_CHANGED)
      .orPage();
  }
}

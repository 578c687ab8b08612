import { SAMPLES_CHANGED } from '../../components/missions/regions.js';
import { SampleForm } from '../../components/missions/sample-form.js';
import { SamplesPanel } from '../../components/missions/samples-panel.js';
import { StationForm } from '../../components/missions/station-form.js';
import { hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { OneSample, SampleCorrection, SampleListing } from '../plankton/model/sample.js';
import { StationFile } from '../plankton/reading/lists/forms.js';
import { OneMissionView } from './one-mission-view.js';
import { closeWith, exported } from './replies.js';

export class SamplesView extends OneMissionView {
  static readonly path = '/missions/:missionId/samples';
  protected readonly title = 'Samples';

  @hxAction('get', SampleListing)
  async showSamples(wanted: Input<typeof SampleListing>): Promise<Reply> {
    const mission = await this.mission();
    const listing = await this.services.samples.page(mission.id, wanted);
    return reply(<SamplesPanel mission={mission} listing={listing} actions={this.actions} />);
  }

  @hxAction('get', OneSample)
  async showSampleForm({ sample: name }: Input<typeof OneSample>): Promise<Read> {
    const sample = await this.services.samples.get((await this.mission()).id, name);
    return reply(<SampleForm sample={sample} actions={this.actions} />);
  }

  @hxAction('put', SampleCorrection, { form: 'showSampleForm' })
  async correctSample({ sample, ...details }: Input<typeof SampleCorrection>): Promise<Reply> {
    await this.services.samples.correct((await this.mission()).id, sample, details);
    return closeWith(`Saved sample ${sample}.`).trigger(SAMPLES_CHANGED);
  }

  @hxAction('get')
  showStationForm(): Read {
    return reply(<StationForm actions={this.actions} />);
  }

  @hxAction('get')
  async downloadStations(): Promise<Read> {
    return exported(await this.services.exports.stationSheet(await this.mission()));
  }

  @hxAction('post', StationFile, { form: 'showStationForm' })
  async loadStations({ file, ...options }: Input<typeof StationFile>): Promise<Reply> {
    await this.services.rateLimits.countUpload(this.user);
    const report = await this.services.lists.loadStations((await this.mission()).id, file, options);
    return reply(<StationForm report={report} options={options} actions={this.actions} />)
      .trigger(SAMPLES_CHANGED)
      .orPage();
  }
}

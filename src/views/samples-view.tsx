import { samplesUrl } from '../../components/missions/addresses.js';
import { SAMPLES_CHANGED } from '../../components/missions/regions.js';
import { SampleForm } from '../../components/missions/sample-form.js';
import { SampleGrid } from '../../components/missions/sample-grid.js';
import { words } from '../../components/missions/sample-words.js';
import { SamplesPanel } from '../../components/missions/samples-panel.js';
import { StationForm } from '../../components/missions/station-form.js';
import { Toast, toasts } from '../../components/ui/index.js';
import { hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { OneSample, SampleCorrection, SampleListing } from '../plankton/model/sample.js';
import { hasProblem, SampleTableEdit, untouchedRow } from '../plankton/model/sample-cells.js';
import { StationFile } from '../plankton/reading/lists/forms.js';
import { OneMissionView } from './one-mission-view.js';
import { closeWith, exported } from './replies.js';

export class SamplesView extends OneMissionView {
  static readonly path = '/missions/:missionId/samples';
  protected readonly title = words.samples();

  @hxAction('get', SampleListing)
  async showSamples(wanted: Input<typeof SampleListing>): Promise<Reply> {
    const mission = await this.mission();
    const listing = await mission.samples.page(wanted);
    return reply(<SamplesPanel mission={mission} listing={listing} actions={this.actions} />);
  }

  @hxAction('get', SampleListing)
  async editSamples(wanted: Input<typeof SampleListing>): Promise<Read> {
    const { id, samples } = await this.mission();
    const rows = (await samples.page(wanted)).samples.map(untouchedRow);
    return reply(<SampleGrid missionId={id} rows={rows} listing={wanted} actions={this.actions} />);
  }

  @hxAction('put', SampleTableEdit)
  async saveSamples(edit: Input<typeof SampleTableEdit>): Promise<Reply> {
    const { id, samples } = await this.mission();
    const [rows, listing] = [await samples.edit(edit, this.user.id), { unfit: edit.unfit, page: edit.page }];
    if (rows.some(hasProblem))
      return reply(<SampleGrid missionId={id} rows={rows} listing={listing} actions={this.actions} />).orPage();
    const message = words.savedSamples({ count: rows.filter(({ correction }) => correction).length });
    return reply()
      .swap(toasts, <Toast message={message} />, 'beforeend')
      .trigger(SAMPLES_CHANGED)
      .orRedirect(samplesUrl(id, listing));
  }

  @hxAction('get', OneSample)
  async showSampleForm(which: Input<typeof OneSample>): Promise<Read> {
    const sample = await (await this.mission()).samples.get(which);
    return reply(<SampleForm sample={sample} actions={this.actions} />);
  }

  @hxAction('put', SampleCorrection, { form: 'showSampleForm', mayWait: true })
  async correctSample({ sample, kind, seen, ...details }: Input<typeof SampleCorrection>): Promise<Reply> {
    const { samples } = await this.mission();
    const clash = await samples.correct({ sample, kind }, details, { userId: this.user.id, seen });
    if (clash)
      return reply(
        <SampleForm sample={await samples.get({ sample, kind })} clash={clash} actions={this.actions} />,
      ).orPage();
    return closeWith(words.savedSample({ name: sample })).trigger(SAMPLES_CHANGED);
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

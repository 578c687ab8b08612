import { RecordDialog } from '../../components/records/record-dialog.js';
import { CorrectionForm, ReasonForm } from '../../components/records/record-forms.js';
import { RECORDS_CHANGED } from '../../components/records/regions.js';
import { HxComponent, hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { OneRecord } from '../plankton/exploring/exploration.js';
import type { RecordHistory } from '../plankton/model/record-history.js';
import { RecordCorrection, RecordReason } from '../plankton/model/versions.js';

/** The dialog of one record, and what a person can do to it there. Any page that lists records can hold it. */
export class RecordDetails extends HxComponent {
  constructor(
    private readonly history: RecordHistory,
    private readonly userId: number,
  ) {
    super();
  }

  @hxAction('get', OneRecord)
  async showRecord({ recordId }: Input<typeof OneRecord>): Promise<Read> {
    return reply(<RecordDialog story={await this.history.of(recordId)} actions={this.actions} />);
  }

  @hxAction('get', OneRecord)
  async showCorrectionForm({ recordId }: Input<typeof OneRecord>): Promise<Read> {
    return reply(<CorrectionForm story={await this.history.of(recordId)} recordId={recordId} actions={this.actions} />);
  }

  @hxAction('post', RecordCorrection, { form: 'showCorrectionForm', mayWait: true })
  async correctRecord(correction: Input<typeof RecordCorrection>): Promise<Reply> {
    await this.history.correct(this.userId, correction);
    return this.#changed(correction);
  }

  @hxAction('get', OneRecord)
  async showReasonForm({ recordId }: Input<typeof OneRecord>): Promise<Read> {
    return reply(<ReasonForm story={await this.history.of(recordId)} recordId={recordId} actions={this.actions} />);
  }

  @hxAction('post', RecordReason, { form: 'showReasonForm' })
  async withdrawRecord(why: Input<typeof RecordReason>): Promise<Reply> {
    await this.history.withdraw(this.userId, why);
    return this.#changed(why);
  }

  @hxAction('post', RecordReason, { form: 'showReasonForm' })
  async restoreRecord(why: Input<typeof RecordReason>): Promise<Reply> {
    await this.history.restore(this.userId, why);
    return this.#changed(why);
  }

  async #changed({ recordId }: Input<typeof OneRecord>): Promise<Reply> {
    const dialog = <RecordDialog story={await this.history.of(recordId)} actions={this.actions} />;
    return reply(dialog).trigger(RECORDS_CHANGED).orRedirect(this.actions.showRecord.url({ recordId }));
  }
}

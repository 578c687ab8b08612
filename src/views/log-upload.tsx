import { LogOutcome, LogPanel } from '../../components/logs/log-panel.js';
import type { User } from '../accounts/user.js';
import { HxComponent, hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { LogImport, LogPreview } from '../plankton/model/events/forms.js';
import type { Upload } from '../uploads/sheets/upload.js';
import type { Services } from './services.js';

type Revise = Parameters<typeof LogPanel>[0]['revise'];

interface Loader {
  readonly user: User;
  readonly revise: Revise;
  /** The reply that shows an upload as it now is. */
  changed(uploadId: number): Promise<Reply>;
}

/** The loader's panel for an upload that is a ship's log. */
export class LogUpload extends HxComponent {
  constructor(
    private readonly services: Services,
    private readonly loader: Loader,
  ) {
    super();
  }

  async panel(upload: Upload, takesFocus = false): Promise<JSX.Element> {
    const { log } = await this.services.logUploads.get(this.loader.user.id, upload.id);
    const plan = await this.services.logs.plan({ log, mission: upload.options.mission });
    const missions = await this.services.missions.list();
    return (
      <LogPanel {...{ upload, log, plan, missions, takesFocus }} actions={this.actions} revise={this.loader.revise} />
    );
  }

  @hxAction('get', LogPreview)
  async preview({ uploadId, mission }: Input<typeof LogPreview>): Promise<Read> {
    const { log } = await this.services.logUploads.get(this.loader.user.id, uploadId);
    return reply(<LogOutcome plan={await this.services.logs.plan({ log, mission })} />);
  }

  @hxAction('post', LogImport)
  async load({ uploadId, ...choices }: Input<typeof LogImport>): Promise<Reply> {
    await this.services.logUploads.import(this.loader.user.id, uploadId, choices);
    return this.loader.changed(uploadId);
  }
}

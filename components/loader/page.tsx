import type { Children } from '@kitajs/html';
import type { Action } from '../../src/hx/index.js';
import type { Arrival, SheetFiles } from '../../src/uploads/sheets/forms.js';
import { isRevisable, type Upload } from '../../src/uploads/sheets/upload.js';
import { PageHeading } from '../shell/page-heading.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { DropZone } from '../uploads/drop-zone.js';
import { formatBytes } from '../uploads/format-bytes.js';
import { workspace } from './regions.js';
import { words } from './words.js';

interface PageActions {
  addFiles: Action<typeof SheetFiles>;
  addSample: Action;
  trySample: Action;
  showArrival: Action<typeof Arrival>;
}

interface Props {
  safeList: JSX.Element;
  open: Upload | undefined;
  limitBytes: number;
  actions: PageActions;
  /** The panel of the upload that is open. */
  children: Children;
}

export function LoaderPage({ safeList, open, limitBytes, actions, children }: Props): JSX.Element {
  // Without JavaScript the page reloads itself, but never while its form can be typed in.
  const reloads = !!open?.isWorking && !(open.isPreviewCurrent && isRevisable(open));
  return (
    <>
      <PageHeading title={words.title()} lead={words.lead()}>
        <ActionButton action={actions.addSample()} id="check-sample" class="btn btn-quiet">
          {words.checkSample()}
        </ActionButton>
        <ActionButton action={actions.trySample()} id="try-sample">
          <Icon name="flask-conical" /> {words.trySample()}
        </ActionButton>
      </PageHeading>
      <DropZone
        form={actions.addFiles.form()}
        arrived={actions.showArrival()}
        label={words.chooseFiles()}
        hint={words.formats({ size: formatBytes(limitBytes) })}
      />
      <div id={workspace.id}>{children}</div>
      {reloads && (
        <noscript>
          <meta http-equiv="refresh" content="2" />
        </noscript>
      )}
      {safeList}
    </>
  );
}

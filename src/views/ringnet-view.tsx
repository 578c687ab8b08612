import { CurrentUser } from '../../components/accounts/current-user.js';
import { ErrorPage } from '../../components/shell/error-page.js';
import { PageHeading } from '../../components/shell/page-heading.js';
import { Shell, type ShellProps } from '../../components/shell/shell.js';
import type { User } from '../accounts/user.js';
import { userIfAny, userOf } from '../http/identify.js';
import { actionsOf, HxActionView, HxDebugMixin, type HxError } from '../hx/index.js';
import type { Services } from './services.js';
import { SignOutView } from './sign-out-view.js';

/** What every page of the app shares: its frame, its user, and the debug mixin. */
export abstract class RingnetView extends HxDebugMixin(HxActionView) {
  protected abstract readonly title: string;

  constructor(protected readonly services: Services) {
    super();
  }

  override frame(fragment: JSX.Element): JSX.Element {
    return this.shell(
      <>
        <PageHeading title={this.title} />
        {fragment}
      </>,
    );
  }

  override errorPage({ message }: HxError): JSX.Element {
    return this.shell(<ErrorPage message={message} />);
  }

  protected shell(content: JSX.Element, options?: Partial<Pick<ShellProps, 'title' | 'scripts'>>): JSX.Element {
    const user = userIfAny(this.ctx);
    const account = user && <CurrentUser user={user} actions={actionsOf(SignOutView)} />;
    return (
      <Shell title={this.title} path={this.ctx.path} dev={this.dev} account={account} {...options}>
        {content}
      </Shell>
    );
  }

  protected get user(): User {
    return userOf(this.ctx);
  }
}

import { AccountList, AccountRow, accountList } from '../../components/accounts/account-list.js';
import { AccountPage } from '../../components/accounts/account-page.js';
import {
  NewAccountDialog,
  PasswordWasReset,
  ResetPasswordDialog,
  RoleDialog,
} from '../../components/accounts/dialogs.js';
import { PasswordForm } from '../../components/accounts/password-form.js';
import { words } from '../../components/accounts/words.js';
import {
  ChangePasswordForm,
  NewAccountForm,
  OneAccount,
  ResetPasswordForm,
  SetDisabledForm,
  SetRoleForm,
} from '../accounts/forms.js';
import { SIGN_IN_PATH } from '../http/ask-to-sign-in.js';
import { signInOf } from '../http/identify.js';
import { hxAction, type Input, type Read, type Reply, redirect, reply } from '../hx/index.js';
import { closeWith } from './replies.js';
import { RingnetView } from './ringnet-view.js';

export class AccountView extends RingnetView {
  static readonly path = '/account';
  protected readonly title = words.account();

  override guard(): Reply | undefined {
    return this.user.isLocal ? redirect(SIGN_IN_PATH) : undefined;
  }

  async page(): Promise<string> {
    const { user, actions } = this;
    const accounts = user.isAdmin ? await this.services.accounts.list() : undefined;
    return this.shell(<AccountPage {...{ user, accounts, actions }} isChanged={'changed' in this.ctx.query} />);
  }

  @hxAction('post', ChangePasswordForm, { form: 'page' })
  async changePassword({ currentPassword, newPassword }: Input<typeof ChangePasswordForm>): Promise<Reply> {
    await this.services.passwords.change(signInOf(this.ctx), currentPassword, newPassword);
    return reply(<PasswordForm user={this.user} actions={this.actions} isChanged />).orRedirect(`${this.url}?changed`);
  }

  @hxAction('get')
  async showAccountForm(): Promise<Read> {
    await this.services.accounts.requireAdmin(this.user);
    return reply(<NewAccountDialog actions={this.actions} />);
  }

  @hxAction('post', NewAccountForm, { form: 'showAccountForm' })
  async addAccount({ role, ...credentials }: Input<typeof NewAccountForm>): Promise<Reply> {
    const { name } = await this.services.accounts.add(this.user, credentials, role);
    return closeWith(words.canSignIn({ name })).swap(accountList, await this.#list());
  }

  @hxAction('get', OneAccount)
  async showRoleForm({ accountId }: Input<typeof OneAccount>): Promise<Read> {
    const account = await this.services.accounts.managedBy(this.user, accountId);
    return reply(<RoleDialog account={account} actions={this.actions} />);
  }

  @hxAction('post', SetRoleForm, { form: 'showRoleForm' })
  async setRole({ accountId, role }: Input<typeof SetRoleForm>): Promise<Reply> {
    const { name } = await this.services.accounts.setRole(this.user, accountId, role);
    return closeWith(words.hasRole({ name, role })).swap(accountList, await this.#list());
  }

  @hxAction('post', SetDisabledForm)
  async setDisabled({ accountId, isDisabled }: Input<typeof SetDisabledForm>): Promise<Reply> {
    const account = await this.services.accounts.setDisabled(this.user, accountId, isDisabled);
    return reply(<AccountRow user={this.user} account={account} actions={this.actions} />);
  }

  @hxAction('get', OneAccount)
  async showResetForm({ accountId }: Input<typeof OneAccount>): Promise<Read> {
    const account = await this.services.accounts.managedBy(this.user, accountId);
    return reply(<ResetPasswordDialog account={account} actions={this.actions} />);
  }

  @hxAction('post', ResetPasswordForm, { form: 'showResetForm' })
  async resetPassword({ accountId, newPassword }: Input<typeof ResetPasswordForm>): Promise<Reply> {
    const { name } = await this.services.passwords.reset(this.user, accountId, newPassword);
    return reply(<PasswordWasReset name={name} />).orPage();
  }

  async #list(): Promise<string> {
    return <AccountList user={this.user} accounts={await this.services.accounts.list()} actions={this.actions} />;
  }
}

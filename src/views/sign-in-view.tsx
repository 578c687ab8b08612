import { FirstAccountPage } from '../../components/accounts/first-account-page.js';
import { SignInPage } from '../../components/accounts/sign-in-page.js';
import { words } from '../../components/accounts/words.js';
import { NewAccountForm, ReturnAddress, SignInForm } from '../accounts/forms.js';
import type { SignIn } from '../accounts/sign-ins.js';
import { SIGN_IN_PATH } from '../http/ask-to-sign-in.js';
import { userIfAny } from '../http/identify.js';
import { localAddress } from '../http/local-address.js';
import { setSignInCookie } from '../http/sign-in-cookie.js';
import { hxAction, type Input, type Reply, redirect } from '../hx/index.js';
import { RingnetView } from './ringnet-view.js';

/** The one view that is open to anyone. */
export class SignInView extends RingnetView {
  static readonly path = SIGN_IN_PATH;
  protected readonly title = words.signIn();

  async page(): Promise<string | Reply> {
    const user = userIfAny(this.ctx);
    if (user?.isLocal) return this.shell(<FirstAccountPage actions={this.actions} />, { title: words.addAccount() });
    const { next } = await this.parse(ReturnAddress);
    return user ? redirect(localAddress(next)) : this.shell(<SignInPage next={next} actions={this.actions} />);
  }

  @hxAction('post', SignInForm, { form: 'page', repeatable: true })
  async signIn({ next, ...credentials }: Input<typeof SignInForm>): Promise<Reply> {
    return this.#enter(await this.services.signIns.attempt(credentials, this.ctx.ip), localAddress(next));
  }

  // It is here because its repeat, after a lost reply, comes from someone who is no longer let in anywhere else.
  @hxAction('post', NewAccountForm, { form: 'page', repeatable: true })
  async addFirstAccount(credentials: Input<typeof NewAccountForm>): Promise<Reply> {
    return this.#enter(
      await this.services.accounts.addFirst(userIfAny(this.ctx), credentials, this.ctx.ip),
      '/account',
    );
  }

  #enter(signIn: SignIn, address: string): Reply {
    setSignInCookie(this.ctx, signIn);
    return redirect(address);
  }
}

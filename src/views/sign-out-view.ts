import { SIGN_IN_PATH } from '../http/ask-to-sign-in.js';
import { signInOf } from '../http/identify.js';
import { clearSignInCookie } from '../http/sign-in-cookie.js';
import { HxActionView, HxDebugMixin, hxAction, type Reply, redirect } from '../hx/index.js';
import type { Services } from './services.js';

/** Behind the button in every page's header, and so not a `RingnetView`, which draws that header. */
export class SignOutView extends HxDebugMixin(HxActionView) {
  static readonly path = '/sign-out';

  constructor(private readonly services: Services) {
    super();
  }

  page(): Reply {
    return redirect('/account');
  }

  @hxAction('post', undefined, { repeatable: true, signsOut: true })
  async signOut(): Promise<Reply> {
    await this.services.signIns.end(signInOf(this.ctx));
    clearSignInCookie(this.ctx);
    return redirect(SIGN_IN_PATH);
  }
}

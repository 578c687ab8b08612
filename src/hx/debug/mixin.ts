import type { HxActionView } from '../core/view.js';
import { overBadLink } from './faults.js';
import { debugDefaults, type HxDebugSettings } from './settings.js';

/**
 * Makes a view's actions and watches slow or unreliable, by its own fields or by the debug bar's cookie. Outside dev
 * mode it does nothing, whatever they say.
 *
 * @example
 * class TodoView extends HxDebugMixin(HxActionView) {
 *   override simulateSlowResponse = true;
 * }
 */
export function HxDebugMixin<Base extends abstract new (...args: any[]) => HxActionView>(
  Base: Base,
): Base & (abstract new (...args: any[]) => HxDebugSettings) {
  abstract class HxDebugView extends Base {
    constructor(...args: any[]) {
      super(...args);
      Object.assign(this, debugDefaults);
    }

    override aroundAction<T>(answer: () => Promise<T>): Promise<T> {
      if (!this.dev) return super.aroundAction(answer);
      const act = (): Promise<T> => super.aroundAction(answer);
      return overBadLink(this.ctx, this as object as HxDebugSettings, { answer: act, answerUnheard: act });
    }
  }
  return HxDebugView as any;
}

import type { Issue } from '../model/record.js';
import type { Report } from './report.js';

const KINDS = 30;
/** What differs between warnings of one kind: quoted text, whatever is in brackets, and numbers. */
const PARTICULARS = /"[^"]*"|\([^()]*\)|-?\d+(?:[-.,:]\d+)*/g;

/** Counts the warnings that say the same thing of different cells. */
export class WarningKinds {
  readonly #kinds = new Map<string, Report['kinds'][number]>();

  add(issue: Issue): void {
    if (issue.severity !== 'warning') return;
    // A message opens with its subject, and closes with what was done about it.
    const key = issue.message.replace(PARTICULARS, '').trim().split(/[.:] /).at(-1) ?? '';
    const kind = this.#kinds.get(key);
    if (kind) kind.count++;
    else if (this.#kinds.size < KINDS) this.#kinds.set(key, { ...issue, count: 1 });
  }

  all(): Report['kinds'] {
    return [...this.#kinds.values()];
  }
}

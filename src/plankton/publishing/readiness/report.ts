import { joined, type Message } from '../../../base/message.js';
import { naturalOrder } from '../../model/natural-order.js';
import { words } from './words.js';

export type Archive = 'obis' | 'biochem';

/** Where a person puts it right. */
export type Fix = 'counts' | 'samples' | 'log' | 'nets' | 'names' | 'taxon-list' | 'records' | 'description';

export interface Finding extends Message {
  /** For programs. It stays the same in later releases. */
  readonly code: string;
  /**
   * With a `blocker`, no file can be written. With an `error` one is, but part of it would be dropped or refused.
   * A `warning` does not keep it from being ready.
   */
  readonly severity: 'blocker' | 'error' | 'warning';
  /** The samples or names that it is about. */
  readonly subjects: readonly string[];
  readonly fix: Fix | null;
}

export interface Readiness {
  readonly isReady: boolean;
  readonly canBeWritten: boolean;
  /** The gravest first. */
  readonly findings: readonly Finding[];
}

const GRAVEST_FIRST = ['blocker', 'error', 'warning'];

export function readinessOf(found: readonly (Finding | false)[]): Readiness {
  const findings = found
    .filter((finding) => finding !== false)
    .sort((a, b) => GRAVEST_FIRST.indexOf(a.severity) - GRAVEST_FIRST.indexOf(b.severity));
  const gravest = findings[0]?.severity ?? 'warning';
  return { isReady: gravest === 'warning', canBeWritten: gravest !== 'blocker', findings };
}

type Kind = readonly [code: string, severity: Finding['severity'], fix: Fix | null];

export const finding = ([code, severity, fix]: Kind, message: Message): Finding => ({
  code,
  severity,
  fix,
  subjects: [],
  ...message,
});

/** A finding about these samples or names, or false if there are none. */
export function about(
  names: readonly string[],
  kind: Kind,
  say: (values: { count: number }) => Message,
): Finding | false {
  const subjects = [...new Set(names)].sort(naturalOrder);
  return subjects.length > 0 && { ...finding(kind, say({ count: subjects.length })), subjects };
}

/** The first few subjects of a finding. */
export function subjectsOf({ subjects }: Finding, most: number): Message {
  const names = subjects.slice(0, most).join(', ');
  return subjects.length > most ? words.andMore({ names, count: subjects.length - most }) : { message: names };
}

export const withSubjects = (each: Finding, most: number): Message =>
  each.subjects.length > 0 ? joined([each, subjectsOf(each, most)], '\n  ') : each;

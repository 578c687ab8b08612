import type { Issue } from '../../model/record.js';

const ISSUES_SHOWN = 1000;

/** The outcome of loading a station sheet or a taxon list. With any error, nothing is loaded. */
export interface ListReport {
  /** How many samples or taxa. */
  readonly loaded: number;
  readonly errors: number;
  readonly warnings: number;
  /** The first thousand, errors before warnings. */
  readonly issues: readonly Issue[];
}

/** Runs `load`, unless an issue is an error. */
export async function loadUnlessFaulty(
  issues: readonly Issue[],
  size: number,
  load: () => Promise<void>,
): Promise<ListReport> {
  const errors = issues.filter(({ severity }) => severity === 'error');
  const warnings = issues.filter(({ severity }) => severity === 'warning');
  if (errors.length === 0) await load();
  return {
    loaded: errors.length === 0 ? size : 0,
    errors: errors.length,
    warnings: warnings.length,
    issues: [...errors, ...warnings].slice(0, ISSUES_SHOWN),
  };
}

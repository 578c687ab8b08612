import type { AlpineComponent } from 'alpinejs';
import type { ColumnType } from '../../src/plankton/exploring/columns.js';

/** What the server knows of columns and match types, so that the browser needs no rules of its own. */
export interface FilterRules {
  types: Record<string, ColumnType>;
  matches: Partial<Record<ColumnType, readonly string[]>>;
  valueless: readonly string[];
}

interface FilterFields {
  type: ColumnType;
  match: string;
  readonly takesValue: boolean;
  readonly inputType: 'date' | 'text';
  follow(): void;
}

export function filterFields({ types, matches, valueless }: FilterRules): AlpineComponent<FilterFields> {
  let everyMatch: HTMLOptionElement[] | undefined;
  return {
    type: 'text',
    match: '',

    init() {
      this.follow();
    },

    get takesValue() {
      return !valueless.includes(this.match);
    },

    get inputType() {
      return this.type === 'date' && !['contains', 'starts-with', 'one-of'].includes(this.match) ? 'date' : 'text';
    },

    follow() {
      const [column, match] = this.$root.querySelectorAll('select');
      if (!column || !match) return;
      const type = types[column.value] ?? 'text';
      if (!everyMatch || type !== this.type) {
        // Part of a number or a date is seldom what is wanted.
        const isUnlikely = everyMatch && match.value === 'contains' && (type === 'number' || type === 'date');
        const chosen = isUnlikely ? '' : match.value;
        everyMatch ??= [...match.options];
        // Safari shows options that are only hidden.
        const offered = everyMatch.filter(({ value }) => matches[type]?.includes(value));
        match.replaceChildren(...offered);
        match.value = (offered.find(({ value }) => value === chosen) ?? offered[0])?.value ?? '';
      }
      this.type = type;
      this.match = match.value;
    },
  };
}

// One mission as plain lists, which follow the rules in docs/imports.md and docs/missions.md with no database.
import { sampleOf } from './reference.js';

const keyOf = (name) => name.toLowerCase().replaceAll(' ', '');
const identityOf = (record) => [sampleOf(record), keyOf(record.typed), record.stage, record.measure].join();

export class PlainLab {
  /** The records after each revision. `said` is the value that a sheet last gave. */
  revisions = [[]];
  /** After each merge, the taxon that each key means. */
  merges = [{}];
  volumes = {};

  get all() {
    return this.revisions.at(-1);
  }

  taxonOf(typed) {
    return this.merges.at(-1)[keyOf(typed)] ?? keyOf(typed);
  }

  /** Those that stand, as the reference takes them. */
  get records() {
    return this.all
      .filter(({ isWithdrawn }) => !isWithdrawn)
      .map((record) => ({ ...record, taxon: this.taxonOf(record.typed), volume: this.volumes[sampleOf(record)] }));
  }

  /** A cell that was not counted has the value null. */
  import(cells) {
    const scopeOf = (record) => `${sampleOf(record)} ${record.measure}`;
    const given = cells.filter(({ value }) => value !== null);
    const isGiven = (record) => given.some((cell) => identityOf(cell) === identityOf(record));
    const isSpokenFor = (record) => cells.some((cell) => scopeOf(cell) === scopeOf(record));
    const untouched = this.all.filter((record) => !isGiven(record) && (record.isWithdrawn || !isSpokenFor(record)));
    const loaded = given.map((cell) => {
      const stored = this.all.find((record) => identityOf(record) === identityOf(cell));
      const isKnownValue = cell.value === stored?.said || (cell.value === stored?.value && !stored.isWithdrawn);
      const isNothingNew = isKnownValue && cell.typed === stored.typed && cell.fraction === stored.fraction;
      return isNothingNew ? stored : { ...cell, said: cell.value };
    });
    this.revisions.push([...untouched, ...loaded]);
  }

  change(record, changes) {
    this.revisions.push(this.all.map((it) => (it === record ? { ...it, ...changes } : it)));
  }

  merge(from, into) {
    const moved = Object.entries(this.merges.at(-1)).map(([key, meant]) => [key, meant === from ? into : meant]);
    this.merges.push({ ...Object.fromEntries(moved), [from]: into });
  }
}

import { measureWords, translated } from '../model/codes.js';
import type { Measure, PlanktonRecord } from '../model/record.js';

/** Values of one measure in one unit. Nothing else is ever added together. */
export interface Quantity {
  measure: Measure;
  unit: string | null;
}

const AMOUNTS: readonly Measure[] = ['count', 'wet_weight', 'dry_weight', 'volume'];
// As in mg/m3, ind per litre, mg m-3, L⁻¹ and %.
const RATE = /[/%‰⁻]|\bper\b|[-−][123]\b/i;

/** An amount grows with the share of a sample that is measured, and adds up over samples. A rate does neither. */
export function isAmount({ measure, unit }: Quantity): boolean {
  return AMOUNTS.includes(measure) && !RATE.test(unit ?? '');
}

/** The record's value for its whole sample. With no split fraction, it is taken to be that already. */
export function raisedValue(record: PlanktonRecord): number | null {
  return record.value !== null && isAmount(record) ? record.value / (record.split_fraction || 1) : record.value;
}

/** What the raised values are, such as `individuals` or `concentration, cells/L`. */
export function quantityName(quantity: Quantity, say = (word: string) => word): string {
  const name = quantity.measure === 'count' && isAmount(quantity) ? 'individuals' : measureWords[quantity.measure];
  return quantity.unit === null || quantity.unit === name ? say(name) : `${say(name)}, ${quantity.unit}`;
}

/** The same, in the reader's language. */
export const quantityWords = (quantity: Quantity): string => quantityName(quantity, translated);

import { isAmount, type Quantity } from '../../exploring/quantity.js';
import { codeFor } from '../../model/codes.js';
import { eventNumber } from '../../model/events/event.js';
import { type Nets, netOf } from '../../model/events/nets.js';
import type { PlanktonRecord } from '../../model/record.js';
import type { Sample } from '../../model/sample.js';
import type { LabList } from '../dataset.js';

/** BioChem's national codes count up from this, which itself means "unassigned" or "unknown". */
export const UNASSIGNED = 90_000_000;
const FIRST_TAXON = 90_000_000_000_000;

const GEAR = { bioness: 90_000_092, multinet: 90_000_084, ctd: 90_000_171 } as const;

export function gearCode({ kind, mesh, logged }: Sample, nets: Nets): number {
  const gear = logged?.event.gear ?? { net: 'ring-net', bottle: 'ctd', other: 'other' }[kind];
  if (gear === 'ring-net') return netOf(nets, mesh)?.gearCode ?? UNASSIGNED;
  return Object.entries(GEAR).find(([name]) => name === gear)?.[1] ?? UNASSIGNED;
}

/** As `002`. */
export function eventCode({ logged, event }: Sample): string | null {
  const number = logged?.event.event ?? (event && eventNumber(event));
  return number && (/^\d+$/.test(number) ? number.padStart(3, '0') : number);
}

export const sampleKey = (descriptor: string, sample: Sample, nets: Nets): string =>
  [descriptor, eventCode(sample), sample.name, gearCode(sample, nets)].join('_');

type Named = Pick<PlanktonRecord, 'taxon' | 'taxon_code' | 'aphia_id'>;

/** By the sheet's NCODE, or else by the lab's list. */
export function nationalTaxon(
  { taxon, taxon_code, aphia_id }: Named,
  list: LabList,
): { code: number; name: string } | null {
  const code = taxon_code ?? list.codeOf(taxon, aphia_id);
  if (code === null || !/^(?:\d{1,12}|9\d{13})$/.test(code)) return null;
  return { code: (Number(code) % FIRST_TAXON) + FIRST_TAXON, name: list.nameOf(code) ?? taxon };
}

/** Of a stage or a sex. Null for a word that BioChem has no known code for. */
export function nationalCode(stored: string | null, known: ReadonlyMap<string, string>): number | null {
  const code = codeFor(stored ?? undefined, known, null) ?? '0';
  if (/^\d{8}$/.test(code)) return Number(code);
  return /^\d{1,7}$/.test(code) ? UNASSIGNED + Number(code) : null;
}

export type ValueColumn = 'counts' | 'count_pct' | 'wet_weight' | 'dry_weight' | 'bio_volume';

/** Where a value goes. BioChem fixes each column's unit, so a value in any other has no place. */
export function valueColumn(quantity: Quantity): ValueColumn | null {
  const { measure, unit } = quantity;
  if (measure === 'count' && isAmount(quantity)) return 'counts';
  if (measure === 'concentration' && unit === 'cells/L') return 'counts';
  if (measure === 'percent') return 'count_pct';
  if ((measure === 'wet_weight' || measure === 'dry_weight') && (unit ?? 'g') === 'g') return measure;
  return measure === 'volume' && /^ml$/i.test(unit ?? 'mL') ? 'bio_volume' : null;
}

import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Database } from '../../../db/database.js';
import { naturalOrder } from '../../model/natural-order.js';
import { PackedRecords } from '../../model/packed-records.js';
import type { Scope } from '../conditions.js';
import { gatherCells } from './cells.js';
import { composition } from './composition.js';
import { depthsOf } from './depths.js';
import { barOf } from './grouping.js';
import { overTime, seasonsOf } from './over-time.js';
import { mapOf } from './places.js';
import { stagesOf } from './stages.js';
import type { Charts, Summary, SummaryChoice } from './summary.js';
import { leadingTotal, type SeriesTotal, totalsOf } from './totals.js';

const LEADING_TAXA = 10;

/** Every figure that a page or a command shows. Without a choice there are no charts. */
export async function summarise(db: Database, scope: Scope, choice?: SummaryChoice): Promise<Summary> {
  const { series, ...extent } = await PackedRecords.read(db, (records) =>
    gatherCells(db, records, scope, choice?.rank),
  );
  const totals = await totalsOf(series);
  const chosen = totals.find(({ total }) => total.key === choice?.total) ?? leadingTotal(totals);
  return {
    ...extent,
    totals: totals.map(({ total }) => total),
    charts: chosen && choice ? await charts(chosen, choice.by) : null,
  };
}

async function charts({ statistic, total, meanLabel }: SeriesTotal, by: SummaryChoice['by']): Promise<Charts> {
  const byTaxon = await statistic.byGroup(
    statistic.series.weight === null ? statistic.cells : [],
    ({ taxon }) => taxon,
  );
  const ranked = byTaxon.groups
    .map((taxon) => ({ taxon, ...byTaxon.of(taxon) }))
    .filter(({ value }) => value > 0)
    .sort((a, b) => b.value - a.value || naturalOrder(a.taxon.name, b.taxon.name));
  const leadingTaxa = ranked.slice(0, LEADING_TAXA).map(({ taxon, ...figure }) => ({ ...barOf(taxon), ...figure }));
  const [taxa, mean] = [ranked.map(({ taxon }) => taxon), await inTurn(() => statistic.perSample())];
  return {
    total,
    leadingTaxa,
    ...(await inTurn(() => composition(statistic, taxa, by))),
    ...(await inTurn(() => overTime(statistic))),
    meanLabel,
    map: await inTurn(() => mapOf(mean)),
    seasons: await inTurn(() => seasonsOf(mean)),
    depths: await inTurn(() => depthsOf(mean)),
    stages: await inTurn(() => stagesOf(statistic)),
  };
}

/** Each chart goes through every sample, so waiting requests are served before it. */
async function inTurn<T>(step: () => T): Promise<Awaited<T>> {
  await nextTurn();
  return await step();
}

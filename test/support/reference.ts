// Works out every figure slowly and plainly, from a list of records, by the rules in docs/exports.md.
// A record is { sample, isBottle, station, volume, taxon, stage, measure, value, fraction, isChecklist }.

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const distinct = (items) => [...new Set(items)];
export const sampleOf = ({ sample, isBottle }) => `${sample}${isBottle ? ' bottle' : ''}`;
const raised = ({ measure, value, fraction }) => (measure === 'count' ? value / fraction : value);

/** By key, each `{ value, samples }`. The filter has any of `station`, `taxon` and `atLeast`. */
export function referenceTotals(records, filter = {}) {
  const examined = records.filter(({ station }) => station === (filter.station ?? station));
  const isNamed = ({ taxon }) => taxon === (filter.taxon ?? taxon);
  const isFound = (record) => isNamed(record) && record.value >= (filter.atLeast ?? 0);

  function mean(series, amountOf, isUsable = (_) => true) {
    const amounts = [];
    for (const name of distinct(series.filter(isUsable).map(sampleOf))) {
      const own = series.filter((record) => sampleOf(record) === name);
      const suchGearCatchesIt = series.some((record) => isNamed(record) && record.isBottle === own[0].isBottle);
      const absenceIsZero = suchGearCatchesIt && own.some(({ isChecklist }) => !isChecklist);
      if (own.some(isNamed) || absenceIsZero) amounts.push(sum(own.filter(isFound).map(amountOf)));
    }
    return amounts.length > 0 ? { value: sum(amounts) / amounts.length, samples: amounts.length } : undefined;
  }

  const totals = {};
  const [counts, concentrations] = ['count', 'concentration'].map((it) =>
    examined.filter(({ measure }) => measure === it),
  );
  const found = counts.filter(isFound);
  if (found.length > 0) {
    totals.count = { value: sum(found.map(raised)), samples: distinct(found.map(sampleOf)).length };
    const density = mean(
      counts,
      (record) => raised(record) / record.volume,
      ({ volume }) => volume,
    );
    if (density) totals['count-per-m3'] = density;
  }
  if (concentrations.some(isFound)) totals['concentration:cells/L'] = mean(concentrations, raised);
  return totals;
}

/** A sorted line for each cell that has a value. */
export function referenceMatrix(records) {
  const cellOf = (record) => `${sampleOf(record)} | ${record.taxon} | ${record.measure}`;
  return distinct(records.map(cellOf))
    .map((cell) => ({ cell, sample: records.find((record) => cellOf(record) === cell) }))
    .map(({ cell, sample: { sample, taxon, measure } }) => {
      const total = sum(records.filter((record) => cellOf(record) === cell).map(raised));
      return `${sample} ${taxon} ${measure === 'count' ? 'individuals' : measure} ${total}`;
    })
    .sort();
}

/** Joins several fits into one table whose score is the mean of theirs, so that the luck of one fit counts for less. */
import type { ScorerWeights, WeightTable } from '../../engine/lattice/weights.ts';
import { SCORERS } from '../../engine/node.ts';
import { rounded } from './network.ts';

const namesIn = (records: readonly object[]): string[] => [...new Set(records.flatMap(Object.keys))].sort();
const mean = (values: readonly number[]): number => rounded(values.reduce((sum, each) => sum + each) / values.length);

/** Plain weights are averaged. Hidden units cannot be, so each fit keeps its own. */
function averageScorer(fits: readonly ScorerWeights[]): ScorerWeights {
  const rowOf = (name: string): number[] => {
    const rows = fits.map(({ features, hidden }) => features[name] ?? Array<number>(1 + hidden.length).fill(0));
    return [mean(rows.map((row) => row[0]!)), ...rows.flatMap((row) => row.slice(1))];
  };
  return {
    hidden: fits.flatMap(({ hidden }) => hidden.map((weight) => rounded(weight / fits.length))),
    features: Object.fromEntries(namesIn(fits.map(({ features }) => features)).map((name) => [name, rowOf(name)])),
  };
}

export function average(tables: readonly WeightTable[]): WeightTable {
  const sharedOf = (name: string): number => mean(tables.map(({ shared }) => shared[name] ?? 0));
  return {
    ...tables[0]!,
    scorers: Object.fromEntries(
      SCORERS.map((name) => [name, averageScorer(tables.map(({ scorers }) => scorers[name]!))]),
    ),
    shared: Object.fromEntries(namesIn(tables.map(({ shared }) => shared)).map((name) => [name, sharedOf(name)])),
  };
}

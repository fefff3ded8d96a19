/**
 * A node's score is a weighted sum of its features, plus a small hidden layer over the same features, which learns
 * such things as "a gain in context counts for more when the trigram was seen".
 */
import type { Evidence } from '../features/feature.ts';
import { ModelError } from '../model-files.ts';
import type { ScorerName } from './node.ts';

export const WEIGHTS_VERSION = 1;

export interface ScorerWeights {
  /** For each feature, its own weight and then its weight in each hidden unit. */
  readonly features: Readonly<Record<string, readonly number[]>>;
  /** Each hidden unit's weight in the score. */
  readonly hidden: readonly number[];
}

/** The content of `weights.json`. */
export interface WeightTable {
  readonly version: number;
  readonly scorers: Readonly<Partial<Record<ScorerName, ScorerWeights>>>;
  readonly shared: Readonly<Record<string, number>>;
}

export function parseWeights(bytes: Uint8Array): WeightTable {
  let table: Partial<WeightTable> | null;
  try {
    table = JSON.parse(new TextDecoder().decode(bytes)) as Partial<WeightTable> | null;
  } catch {
    throw new ModelError('weights.json', 'is damaged');
  }
  if (!table?.scorers || !table.shared) throw new ModelError('weights.json', 'is damaged');
  if (table.version !== WEIGHTS_VERSION)
    throw new ModelError('weights.json', `has format version ${table.version}, not ${WEIGHTS_VERSION}`);
  return table as WeightTable;
}

interface Scorer {
  readonly rowOf: ReadonlyMap<string, number>;
  readonly rows: Float64Array;
  readonly hidden: readonly number[];
}

const UNTRAINED: Scorer = { rowOf: new Map(), rows: new Float64Array(), hidden: [] };

/** Adds up the evidence for one node at a time. */
export class Tally implements Evidence {
  private readonly scorers = new Map<string, Scorer>();
  private readonly shared: ReadonlyMap<string, number>;
  private scorer = UNTRAINED;
  private readonly units = new Float64Array(64);
  /** The score so far, less the hidden layer. */
  linear = 0;

  constructor({ scorers, shared }: WeightTable) {
    this.shared = new Map(Object.entries(shared));
    for (const [name, { features, hidden }] of Object.entries(scorers)) {
      const rowOf = new Map(Object.keys(features).map((feature, i) => [feature, i * (hidden.length + 1)]));
      this.scorers.set(name, { rowOf, rows: Float64Array.from(Object.values(features).flat()), hidden });
    }
  }

  weight(name: string): number {
    return this.shared.get(name) ?? 0;
  }

  begin(scorer: ScorerName | undefined): void {
    this.scorer = this.scorers.get(scorer ?? '') ?? UNTRAINED;
    this.linear = 0;
    this.units.fill(0, 0, this.scorer.hidden.length);
  }

  note(name: string, given: number | boolean): void {
    if (!given) return;
    const { units, scorer } = this;
    const { rows } = scorer;
    const row = scorer.rowOf.get(name);
    if (row === undefined) return;
    const value = given === true ? 1 : given;
    this.linear += rows[row]! * value;
    for (let unit = 0, count = scorer.hidden.length; unit < count; unit++)
      units[unit]! += rows[row + 1 + unit]! * value;
  }

  tag(name: string, value = 1): void {
    this.linear += this.weight(name) * value;
  }

  total(): number {
    let total = this.linear;
    this.scorer.hidden.forEach((weight, unit) => (total += weight * Math.max(0, this.units[unit]!)));
    return total;
  }
}

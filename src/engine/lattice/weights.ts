/**
 * A node's score is a weighted sum of its features, plus a small hidden layer over the same features, which learns
 * such things as "a gain in context counts for more when the trigram was seen".
 */
import type { Evidence } from '../features/feature.ts';
import { FEATURES } from '../features/index.ts';
import { ModelError, type ModelFile } from '../model-files.ts';
import type { ScorerName } from '../node.ts';
import { hashWeights, SharedWeights, type HashedWeights } from './shared-weights.ts';

export const WEIGHTS_VERSION = 3;

export interface ScorerWeights {
  /** For each feature, its own weight and then its weight in each hidden unit. */
  readonly features: Readonly<Record<string, readonly number[]>>;
  /** Each hidden unit's weight in the score. */
  readonly hidden: readonly number[];
}

/** The content of `dicts/weights.json`. */
export interface WeightTable {
  readonly version: number;
  /** The names of the features that the weights were fitted for. */
  readonly features: readonly string[];
  readonly scorers: Readonly<Partial<Record<ScorerName, ScorerWeights>>>;
  readonly shared: Readonly<Record<string, number>>;
}

/** The same as it ships. */
export interface Weights extends Omit<WeightTable, 'shared'> {
  readonly shared: HashedWeights;
}

export const compileWeights = (table: WeightTable): Weights => ({ ...table, shared: hashWeights(table.shared) });

/** A feature that has no weights would silently count for nothing, and weights for a lost one would skew the rest. */
function mismatchOf(fitted: readonly string[]): string | undefined {
  const names = FEATURES.map(({ name }) => name);
  const unweighted = names.find((name) => !fitted.includes(name));
  if (unweighted) return `has no weights for the feature "${unweighted}"`;
  const lost = fitted.find((name) => !names.includes(name));
  return lost && `has weights for "${lost}", which is no feature`;
}

export function parseWeights(file: ModelFile, bytes: Uint8Array): Weights {
  let table: Partial<Weights> | null;
  try {
    table = JSON.parse(new TextDecoder().decode(bytes)) as Partial<Weights> | null;
  } catch {
    throw new ModelError(file, 'is damaged');
  }
  if (!table?.scorers || !table.shared) throw new ModelError(file, 'is damaged');
  if (table.version !== WEIGHTS_VERSION)
    throw new ModelError(file, `has format version ${table.version}, not ${WEIGHTS_VERSION}`);
  const mismatch = mismatchOf(table.features ?? []);
  if (mismatch) throw new ModelError(file, `${mismatch} ("npm run train" fits the weights again)`);
  return table as Weights;
}

interface Scorer {
  readonly rowOf: ReadonlyMap<string, number>;
  readonly rows: Float64Array;
  readonly hidden: Float64Array;
}

/** Each scorer's rows start with one of zeros, for the notes that it has no weights for. */
const NO_WEIGHTS = 0;
const MOST_NOTES = 512;
const UNTRAINED: Scorer = { rowOf: new Map(), rows: new Float64Array(1), hidden: new Float64Array() };

/** Adds up the evidence for one node at a time. */
export class Tally implements Evidence {
  private readonly scorers = new Map<string, Scorer>();
  private readonly shared: SharedWeights;
  private scorer = UNTRAINED;
  private readonly units = new Float64Array(64);
  /** `note` only lists a value, and `total` weighs them all. That keeps `note` small enough for V8 to inline. */
  private readonly names: string[] = [];
  private readonly values = new Float64Array(MOST_NOTES);
  private readonly rowOfNote = new Int32Array(MOST_NOTES);
  private noted = 0;
  /** The weight of the tags so far. */
  tagged = 0;

  constructor({ scorers, shared }: Weights) {
    this.shared = new SharedWeights(shared);
    for (const [name, { features, hidden }] of Object.entries(scorers)) {
      const width = hidden.length + 1;
      const rowOf = new Map(Object.keys(features).map((feature, i) => [feature, (i + 1) * width]));
      // With room to read four units where the last row has fewer.
      const rows = new Float64Array((rowOf.size + 1) * width + 3);
      for (const [feature, row] of rowOf) rows.set(features[feature]!, row);
      this.scorers.set(name, { rowOf, rows, hidden: Float64Array.from(hidden) });
    }
  }

  weight(name: string): number {
    return this.shared.of(name);
  }

  begin(scorer: ScorerName | undefined): void {
    this.scorer = this.scorers.get(scorer ?? '') ?? UNTRAINED;
    this.tagged = 0;
    this.noted = 0;
  }

  note(name: string, given: number | boolean): void {
    if (!given) return;
    this.names[this.noted] = name;
    this.values[this.noted++] = +given;
  }

  tag(name: string, value = 1): void {
    this.tagged += this.weight(name) * value;
  }

  total(): number {
    const { units, names, values, rowOfNote, noted } = this;
    const { rowOf, rows, hidden } = this.scorer;
    if (noted > MOST_NOTES) throw new RangeError(`A node may have at most ${MOST_NOTES} notes.`);
    let total = this.tagged;
    for (let i = 0; i < noted; i++) {
      const row = (rowOfNote[i] = rowOf.get(names[i]!) ?? NO_WEIGHTS);
      total += rows[row]! * values[i]!;
    }
    // Four units at a time, whose sums stay in registers.
    for (let unit = 0; unit < hidden.length; unit += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let i = 0; i < noted; i++) {
        const at = rowOfNote[i]! + unit;
        const value = values[i]!;
        a += rows[at + 1]! * value;
        b += rows[at + 2]! * value;
        c += rows[at + 3]! * value;
        d += rows[at + 4]! * value;
      }
      units[unit] = a;
      units[unit + 1] = b;
      units[unit + 2] = c;
      units[unit + 3] = d;
    }
    for (let unit = 0; unit < hidden.length; unit++) total += hidden[unit]! * Math.max(0, units[unit]!);
    return total;
  }

  /**
   * What one note added to the last total. Given the hidden units that were active, the score is a plain weighted sum,
   * so these parts add up to it exactly.
   */
  partOf(name: string, value: number): number {
    const { rowOf, rows, hidden } = this.scorer;
    const row = rowOf.get(name);
    if (row === undefined) return 0;
    return (
      value *
      hidden.reduce(
        (sum, weight, unit) => sum + (this.units[unit]! > 0 ? weight * rows[row + 1 + unit]! : 0),
        rows[row]!,
      )
    );
  }
}

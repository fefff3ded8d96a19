/** The weights while they are being fitted, and the gradient of one lattice's loss. `Tally` scores in the same way. */
import { FEATURES } from '../../engine/features/index.ts';
import type { Link } from '../../engine/lattice/links.ts';
import { SCORERS, type ScorerName } from '../../engine/node.ts';
import { probabilityOf, sumPaths } from '../../engine/lattice/paths.ts';
import { WEIGHTS_VERSION, type ScorerWeights, type WeightTable } from '../../engine/lattice/weights.ts';
import type { Example, ExampleNode, Slot } from './examples.ts';
import type { Random } from './random.ts';
import { Rows } from './rows.ts';

const HIDDEN_UNITS = 24;
/** A node whose probability is this near to what it should be teaches too little to be worth the time. */
const NEGLIGIBLE = 2e-4;
/** A smaller shared weight is not saved, nor a hidden unit with one. The prior leaves about half the units idle. */
const LEAST_WEIGHT = 0.02;

export const rounded = (weight: number): number => Math.round(weight * 1000) / 1000 || 0;

export class Network {
  readonly slots: readonly Slot[];
  /** Each scorer's hidden weights, then each slot's row: one weight if it is shared, else one more for each unit. */
  readonly weights: Float32Array;
  readonly gradient: Float32Array;
  readonly rowStart: Int32Array;
  private readonly rows: Rows;

  constructor(slots: readonly Slot[], random: Random) {
    this.slots = slots;
    this.rowStart = new Int32Array(slots.length + 1).fill(SCORERS.length * HIDDEN_UNITS);
    slots.forEach(({ scorer }, i) => (this.rowStart[i + 1] = this.rowStart[i]! + (scorer ? 1 + HIDDEN_UNITS : 1)));
    this.rows = new Rows(this.rowStart);
    this.weights = this.rows.weights;
    this.gradient = this.rows.gradient;
    this.weights.set(this.weights.map(() => 0.4 * (random() - 0.5)));
    slots.forEach((_, i) => (this.weights[this.rowStart[i]!] = 0));
  }

  /** Adds the gradient of minus the log probability of the right paths, times `weight`, and returns that loss unweighted. */
  learn(example: Example, weight = example.weight): number {
    const { nodes, links } = example;
    this.rows.open(example, nodes.length * HIDDEN_UNITS);
    const scores = nodes.map((node, i) => this.score(node, i * HIDDEN_UNITS));
    const [fitAt, realAt] = [this.rowStart[0]!, this.rowStart[1]!];
    const linkScore = ({ fit, bothReal }: Link): number =>
      this.weights[fitAt]! * fit + this.weights[realAt]! * bothReal;
    const all = sumPaths(nodes, scores, links, linkScore);
    const right = sumPaths(
      nodes,
      scores.map((score, i) => (nodes[i]!.right ? score : -Infinity)),
      links,
      linkScore,
    );
    if (!Number.isFinite(right.total)) return 0;

    nodes.forEach((node, i) => {
      const excess = probabilityOf(i, all) - probabilityOf(i, right);
      if (Math.abs(excess) > NEGLIGIBLE) this.addGradient(node, i * HIDDEN_UNITS, weight * excess);
    });
    for (const link of links) {
      if (link.fit === 0 && link.bothReal === 0) continue;
      const through = ({ forward, backward, total }: typeof all): number =>
        Math.exp(forward[link.left]! + linkScore(link) + scores[link.right]! + backward[link.right]! - total);
      const excess = weight * (through(all) - (nodes[link.right]!.right ? through(right) : 0));
      this.gradient[fitAt]! += excess * link.fit;
      this.gradient[realAt]! += excess * link.bothReal;
    }
    return all.total - right.total;
  }

  toTable(): WeightTable {
    const row = (start: number, end: number): number[] => Array.from(this.weights.subarray(start, end), rounded);
    const rows = this.slots
      .map((slot, i) => ({ ...slot, row: row(this.rowStart[i]!, this.rowStart[i + 1]!) }))
      .filter(({ onlyGenerated, row }) => !onlyGenerated && row.some((weight) => weight !== 0))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    const scorers = SCORERS.map((name): [ScorerName, ScorerWeights] => {
      const hidden = row(hiddenAt(name), hiddenAt(name) + HIDDEN_UNITS);
      const inUse = (units: number[]): number[] => units.filter((_, unit) => Math.abs(hidden[unit]!) >= LEAST_WEIGHT);
      const features = Object.fromEntries(
        rows
          .filter(({ scorer }) => scorer === name)
          .map((slot) => [slot.name, [slot.row[0]!, ...inUse(slot.row.slice(1))]]),
      );
      return [name, { hidden: inUse(hidden), features }];
    });
    const shared = rows.filter(({ scorer, row }) => !scorer && Math.abs(row[0]!) >= LEAST_WEIGHT);
    return {
      version: WEIGHTS_VERSION,
      features: FEATURES.map(({ name }) => name),
      scorers: Object.fromEntries(scorers),
      shared: Object.fromEntries(shared.map(({ name, row }) => [name, row[0]!])),
    };
  }

  private score(node: ExampleNode, unitsAt: number): number {
    const { weights, units } = this.rows;
    const { scorer, base } = node;
    let score = base + this.rows.weigh(node, unitsAt);
    if (!scorer) return score;
    const hidden = hiddenAt(scorer);
    for (let unit = 0; unit < HIDDEN_UNITS; unit++)
      score += weights[hidden + unit]! * Math.max(0, units[unitsAt + unit]!);
    return score;
  }

  private addGradient(node: ExampleNode, unitsAt: number, excess: number): void {
    const { weights, gradient, units } = this.rows;
    const { scorer } = node;
    // Each unit's activation gives way to the gradient that flows back through it.
    for (let unit = 0, hidden = scorer ? hiddenAt(scorer) : 0; scorer && unit < HIDDEN_UNITS; unit++) {
      const activation = Math.max(0, units[unitsAt + unit]!);
      gradient[hidden + unit]! += excess * activation;
      units[unitsAt + unit] = activation > 0 ? excess * weights[hidden + unit]! : 0;
    }
    this.rows.spread(node, unitsAt, excess);
  }
}

const hiddenAt = (scorer: ScorerName): number => SCORERS.indexOf(scorer) * HIDDEN_UNITS;

/**
 * Fits the weights as a conditional random field, with Adam. Unlike the perceptron's scores, its probabilities are
 * calibrated. The weights of the user's own data are fitted afterwards, on a replay, with all others held still.
 */
import type { WeightTable } from '../../engine/lattice/weights.ts';
import { GENERATED, type Example, type Slot } from './examples.ts';
import { Network } from './network.ts';
import { seeded, shuffle, type Random } from './random.ts';

export interface Course {
  readonly slots: readonly Slot[];
  readonly examples: readonly Example[];
  /** The same texts as a user with a growing profile meets them. */
  readonly replay: readonly Example[];
}

export interface FitOptions {
  readonly seed: number;
  readonly withoutFold?: number;
  readonly withoutFeature?: string;
}

const EPOCHS = Number(process.env.EP ?? 8);
const BATCH = 128;
const RATE = Number(process.env.LR ?? 0.02);
/** The precision of the normal prior on each kind of weight. */
const PRECISION = {
  network: Number(process.env.L2 ?? 4),
  shared: Number(process.env.L2S ?? 2),
  personal: 2,
  generated: 0.1,
};
/** Where these weights start, and stay if the replay says little: a user's own choice counts for much. */
const EXPECTED: ReadonlyMap<string, number> = new Map([
  ['reuse factor', 7],
  ['reuse factor, chat form', 3],
  ['reuse factor, real word', 2],
  ['term', 3],
  ['domain significance', 1],
  ['word correlation', 1],
  ['title match', 1],
]);

function descend(
  network: Network,
  examples: Example[],
  precision: Float64Array,
  expected: Float64Array,
  random: Random,
): void {
  const { weights, gradient } = network;
  const [mean, square] = [new Float64Array(weights.length), new Float64Array(weights.length)];
  const steps = EPOCHS * Math.ceil(examples.length / BATCH);
  let step = 0;
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    shuffle(examples, random);
    for (let start = 0; start < examples.length; start += BATCH) {
      gradient.fill(0);
      for (const example of examples.slice(start, start + BATCH)) network.learn(example);
      const rate = RATE * (1 - step++ / steps) * (Math.sqrt(1 - 0.999 ** step) / (1 - 0.9 ** step));
      const share = BATCH / examples.length;
      for (let i = 0; i < weights.length; i++) {
        if (precision[i] === 0) continue;
        const slope = gradient[i]! + share * precision[i]! * (weights[i]! - expected[i]!);
        mean[i] = 0.9 * mean[i]! + 0.1 * slope;
        square[i] = 0.999 * square[i]! + 0.001 * slope * slope;
        weights[i]! -= (rate * mean[i]!) / (Math.sqrt(square[i]!) + 1e-3);
      }
    }
  }
}

export function fit(
  { slots, examples, replay }: Course,
  { seed, withoutFold, withoutFeature }: FitOptions,
): WeightTable {
  const random = seeded(seed);
  const network = new Network(slots, random);
  const { weights, rowStart } = network;
  // A precision of 0 holds a weight still.
  const general = new Float64Array(weights.length).fill(PRECISION.network);
  const personal = new Float64Array(weights.length);
  const expected = new Float64Array(weights.length);
  slots.forEach(({ name, scorer, feature }, i) => {
    const [start, end] = [rowStart[i]!, rowStart[i + 1]!];
    if (!scorer) general[start] = feature === GENERATED ? PRECISION.generated : PRECISION.shared;
    if (feature.reason || feature.name === withoutFeature) general.fill(0, start, end);
    if (feature.name === withoutFeature) weights.fill(0, start, end);
    else if (feature.reason) {
      personal[start] = PRECISION.personal;
      weights[start] = expected[start] = EXPECTED.get(name) ?? 0;
    }
  });
  const taught = (all: readonly Example[]): Example[] => all.filter(({ fold }) => fold !== withoutFold);
  descend(network, taught(examples), general, expected, random);
  descend(network, taught(replay), personal, expected, random);
  return network.toTable();
}

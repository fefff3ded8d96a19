/**
 * Fits the weights as a conditional random field, with Adam. Unlike the perceptron's scores, its probabilities are
 * calibrated. The weights of the user's own data are fitted afterwards, on a replay, with all others held still.
 */
import { edits } from '../../engine/features/edits.ts';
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
}

const EPOCHS = 14;
const RATE = 0.02;
/** A network that has lost some features needs less time to settle again. */
const REFIT = { epochs: 2, rate: 0.01 };
const BATCH = 1024;
/** Most lattices soon teach next to nothing. They are then visited less often, and count for more when they are. */
const EASY = { loss: 0.02, visitedOneIn: 5 };
/** The precision of the normal prior on each kind of weight. */
const PRECISION = { network: 10, edits: 5, shared: 2.5, personal: 2, generated: 0.1 };
/**
 * Where the weights of the user's data start, and the least that they end as. The labelled sets mix many writers and
 * subjects, so they understate what one user's choices and one site's words are worth.
 */
const LEAST: ReadonlyMap<string, number> = new Map([
  ['reuse factor', 13],
  ['reuse factor, repeated', 1.5],
  ['reuse factor, real word', 1.5],
  ['left before', 2],
  ['term', 3],
  ['name on the page', 6],
  ['domain significance', 1.5],
  ['word correlation', 0.5],
  ['title match', 0.5],
]);

interface Schedule {
  readonly epochs: number;
  readonly rate: number;
  /** For each weight. A precision of 0 holds it still. */
  readonly precision: Float64Array;
  readonly expected: Float64Array;
}

function descend(
  network: Network,
  examples: Example[],
  { epochs, rate: firstRate, precision, expected }: Schedule,
  random: Random,
): void {
  const { weights, gradient } = network;
  const [mean, square] = [new Float64Array(weights.length), new Float64Array(weights.length)];
  const steps = epochs * Math.ceil(examples.length / BATCH);
  const easy = new Set<Example>();
  let step = 0;
  for (let epoch = 0; epoch < epochs; epoch++) {
    shuffle(examples, random);
    for (let start = 0; start < examples.length; start += BATCH) {
      gradient.fill(0);
      for (const example of examples.slice(start, start + BATCH)) {
        const times = easy.has(example) ? EASY.visitedOneIn : 1;
        if (times > 1 && random() * times > 1) continue;
        if (network.learn(example, times * example.weight) < EASY.loss) easy.add(example);
        else easy.delete(example);
      }
      const rate = firstRate * (1 - step++ / steps) * (Math.sqrt(1 - 0.999 ** step) / (1 - 0.9 ** step));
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

/** The precisions of the weights that need no user, less the features named. */
function generalPrecision({ slots, weights, rowStart }: Network, without: readonly string[]): Float64Array {
  const precision = new Float64Array(weights.length).fill(PRECISION.network);
  slots.forEach(({ scorer, feature }, i) => {
    if (!scorer)
      precision[rowStart[i]!] =
        feature === GENERATED ? PRECISION.generated : feature === edits ? PRECISION.edits : PRECISION.shared;
    if (feature.reason || without.includes(feature.name)) precision.fill(0, rowStart[i], rowStart[i + 1]);
  });
  return precision;
}

const taught = (examples: readonly Example[], { withoutFold }: FitOptions): Example[] =>
  examples.filter(({ fold }) => fold !== withoutFold);

export function fit({ slots, examples, replay }: Course, options: FitOptions): Network {
  const random = seeded(options.seed);
  const network = new Network(slots, random);
  const { weights, rowStart } = network;
  const personal = new Float64Array(weights.length);
  const expected = new Float64Array(weights.length);
  slots.forEach(({ name, feature }, i) => {
    if (!feature.reason) return;
    personal[rowStart[i]!] = PRECISION.personal;
    weights[rowStart[i]!] = expected[rowStart[i]!] = LEAST.get(name) ?? 0;
  });
  const schedule = { epochs: EPOCHS, rate: RATE, expected };
  descend(network, taught(examples, options), { ...schedule, precision: generalPrecision(network, []) }, random);
  descend(network, taught(replay, options), { ...schedule, precision: personal }, random);
  personal.forEach((precision, i) => {
    if (precision > 0) weights[i] = Math.max(weights[i]!, expected[i]!);
  });
  return network;
}

/** The engine has room for the hidden units of two. A third gains nothing measurable. */
const FITS = 2;

/** Each starts from other random weights, and meets the examples in another order. */
export const fitSeveral = (course: Course, options: FitOptions): Network[] =>
  Array.from({ length: FITS }, (_, i) => fit(course, { ...options, seed: FITS * options.seed + i }));

/** A copy of `fitted` with these features switched off, and the others fitted again to make up for them. */
export function refitWithout(
  features: readonly string[],
  fitted: Network,
  { slots, examples }: Course,
  options: FitOptions,
): Network {
  const random = seeded(options.seed);
  const network = new Network(slots, random);
  const { weights, rowStart } = network;
  weights.set(fitted.weights);
  slots.forEach(({ feature }, i) => {
    if (features.includes(feature.name)) weights.fill(0, rowStart[i], rowStart[i + 1]);
  });
  const schedule = {
    ...REFIT,
    precision: generalPrecision(network, features),
    expected: new Float64Array(weights.length),
  };
  descend(network, taught(examples, options), schedule, random);
  return network;
}

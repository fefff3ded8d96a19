/** How English spells each sound, learned by EM, and so which of a word's letters spell each of its sounds. */
import {
  GRAPHEMES,
  LONGEST_GRAPHEME,
  PHONEMES,
  SPELLING_STEP,
  NEVER_SPELT,
  packGrapheme,
  packSound,
} from '../../engine/candidates/phonemes.ts';
import type { WordRecord } from './word-records.ts';
import { phonemesOf } from './word-sounds.ts';

export interface Pronunciations {
  readonly sounds: readonly number[][];
  readonly graphemes: Uint32Array;
  readonly graphemeCost: Uint8Array;
}

/** For each phoneme, the probability of each way to spell it. */
type Spellings = Map<string, number>[];

const ROUNDS = 5;
/** By a grapheme's length, so that EM prefers one letter for one sound. */
const LENGTH_BIAS = [0.02, 1, 0.3, 0.1, 0.1];
const LEAST_PROBABILITY = 0.002;
const UNSEEN_SPELLING = 1e-5;

function countAlignments(
  key: string,
  sounds: readonly number[],
  spellings: Spellings | undefined,
  counts: Spellings,
): void {
  const width = key.length + 1;
  const steps: { from: number; to: number; sound: number; grapheme: string; weight: number }[] = [];
  const forward = new Float64Array((sounds.length + 1) * width).fill(1, 0, 1);
  sounds.forEach((sound, i) => {
    for (let at = Math.max(0, i - 2); at <= Math.min(key.length, i + 5); at++) {
      for (
        let length = 0;
        forward[i * width + at]! > 0 && length <= Math.min(LONGEST_GRAPHEME, key.length - at);
        length++
      ) {
        const grapheme = key.slice(at, at + length);
        const weight = LENGTH_BIAS[length]! * (spellings ? (spellings[sound]!.get(grapheme) ?? 0) : 1);
        if (weight === 0) continue;
        const step = { from: i * width + at, to: (i + 1) * width + at + length, sound, grapheme, weight };
        forward[step.to]! += forward[step.from]! * weight;
        steps.push(step);
      }
    }
  });
  const total = forward.at(-1)!;
  const backward = new Float64Array(forward.length).fill(1, -1);
  for (const { from, to, sound, grapheme, weight } of total > 0 ? steps.reverse() : []) {
    backward[from]! += weight * backward[to]!;
    const share = (forward[from]! * weight * backward[to]!) / total;
    if (share > 1e-4) counts[sound]!.set(grapheme, (counts[sound]!.get(grapheme) ?? 0) + share);
  }
}

function learnSpellings(keys: readonly string[]): Spellings {
  let spellings: Spellings | undefined;
  for (let round = 0; round < ROUNDS; round++) {
    const counts: Spellings = PHONEMES.map(() => new Map<string, number>());
    for (const key of keys) countAlignments(key, phonemesOf(key), spellings, counts);
    spellings = counts.map((ofSound) => {
      const total = [...ofSound.values()].reduce((sum, count) => sum + count, 0);
      return new Map([...ofSound].map(([grapheme, count]) => [grapheme, count / total]));
    });
  }
  return spellings!;
}

/** The word's sounds, each with its share of the letters by the likeliest way to deal them out. */
function soundsWithLetters(key: string, spellings: Spellings): number[] {
  const phonemes = phonemesOf(key);
  const width = key.length + 1;
  const best = new Float64Array((phonemes.length + 1) * width).fill(1, 0, 1);
  const letters = new Uint8Array(best.length);
  phonemes.forEach((phoneme, i) => {
    for (let at = 0; at <= key.length; at++) {
      const before = best[i * width + at]!;
      for (let length = 0; before > 0 && length <= Math.min(LONGEST_GRAPHEME, key.length - at); length++) {
        const seen = spellings[phoneme]!.get(key.slice(at, at + length).replace("'", '')) ?? 0;
        const chance = before * LENGTH_BIAS[length]! * Math.max(seen, UNSEEN_SPELLING);
        const cell = (i + 1) * width + at + length;
        if (chance > best[cell]!) [best[cell], letters[cell]] = [chance, length];
      }
    }
  });
  const sounds: number[] = [];
  for (let i = phonemes.length, end = key.length; i > 0; end -= letters[i-- * width + end]!)
    sounds.unshift(packSound(phonemes[i - 1]!, letters[i * width + end]!));
  return sounds;
}

export function compilePronunciations(suggestible: readonly WordRecord[]): Pronunciations {
  // People spell a sound as the words that they know best do.
  const known = suggestible.filter(({ key, frequency }) => frequency > -5.2 && /^[a-z]+$/.test(key));
  const spellings = learnSpellings(known.map(({ key }) => key));
  const likeliest = new Map<string, number>();
  for (const [grapheme, probability] of spellings.flatMap((ofSound) => [...ofSound])) {
    if (probability >= LEAST_PROBABILITY) likeliest.set(grapheme, Math.max(probability, likeliest.get(grapheme) ?? 0));
  }
  const graphemes = [...likeliest.keys()]
    .sort((a, b) => likeliest.get(b)! - likeliest.get(a)!)
    .slice(0, GRAPHEMES)
    .sort((a, b) => packGrapheme(a, 0, a.length) - packGrapheme(b, 0, b.length));
  const graphemeCost = new Uint8Array(PHONEMES.length * GRAPHEMES).fill(NEVER_SPELT);
  spellings.forEach((ofSound, sound) =>
    graphemes.forEach((grapheme, i) => {
      const probability = ofSound.get(grapheme) ?? 0;
      if (probability >= LEAST_PROBABILITY)
        graphemeCost[sound * GRAPHEMES + i] = Math.round(-Math.log10(probability) / SPELLING_STEP);
    }),
  );
  return {
    sounds: suggestible.map(({ key }) => soundsWithLetters(key, spellings)),
    graphemes: Uint32Array.from(graphemes, (grapheme) => packGrapheme(grapheme, 0, grapheme.length)),
    graphemeCost,
  };
}

/** For each dictionary word, the common words that it may stand for by mistake. */
import { dictionary as pronunciations } from 'cmu-pronouncing-dictionary';
import { align } from '../../engine/candidates/alignment.ts';
import { editDistance } from '../../engine/candidates/edit-distance.ts';
import { ANY_DIALECT, Flag, Tie } from '../../engine/data/lexicon-format.ts';
import { NO_WORD } from '../../engine/data/trigrams.ts';
import { listLines } from '../dicts.ts';
import type { WordRecord } from './gather.ts';

export interface Confusion {
  readonly entry: number;
  readonly tie: number;
}

const MOST_DERIVED = 8;
/** How much rarer, in log10, the meant word may be than the typed one. */
const RARER = { nearSpelling: 0.8, homophone: 2 };

/** Words that share one of these are at most two edits apart. */
const deletionsOf = (key: string): string[] => [key, ...[...key].map((_, i) => key.slice(0, i) + key.slice(i + 1))];

const soundsOf = (key: string): string[] =>
  [key, `${key}(1)`].flatMap((word) =>
    Object.hasOwn(pronunciations, word) ? pronunciations[word]!.replace(/\d/g, '') : [],
  );

function indexBy(words: readonly WordRecord[], keysOf: (key: string) => string[]): (key: string) => number[] {
  const index = new Map<string, number[]>();
  words.forEach((word, entry) => {
    if (word.modelWord === NO_WORD || !(word.flags & Flag.lower || word.key.startsWith("i'"))) return;
    for (const key of keysOf(word.key)) index.set(key, [...(index.get(key) ?? []), entry]);
  });
  return (key) => keysOf(key).flatMap((shared) => index.get(shared) ?? []);
}

/** Number and tense are grammar, which a trigram judges badly. */
function isInflection(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (short.length < 3) return false;
  return (
    long === `${short}s` ||
    (short.endsWith('e') && long === `${short}d`) ||
    (/e[sd]$/.test(a) && /e[sd]$/.test(b) && a.slice(0, -1) === b.slice(0, -1))
  );
}

export function compileConfusions(suggestible: readonly WordRecord[], commonEnd: number): Confusion[][] {
  const common = suggestible.slice(0, commonEnd);
  const entries = new Map(common.map(({ key }, entry) => [key, entry]));
  const spelledLike = indexBy(common, deletionsOf);
  const soundedLike = indexBy(common, soundsOf);
  const sets = listLines('confusions.txt').map((line) => line.split(' '));

  return suggestible.map((typed) => {
    const ties = new Map<number, number>();
    const add = (entry: number, tie: number): unknown => ties.set(entry, (ties.get(entry) ?? 0) | tie);
    const rarer = (entry: number): number => typed.frequency - common[entry]!.frequency;
    for (const entry of spelledLike(typed.key)) {
      if (rarer(entry) < RARER.nearSpelling && editDistance(typed.key, common[entry]!.key) === 1)
        add(entry, Tie.nearSpelling);
    }
    for (const entry of soundedLike(typed.key)) if (rarer(entry) < RARER.homophone) add(entry, Tie.homophone);
    for (const key of sets.filter((set) => set.includes(typed.key)).flat()) {
      if (entries.has(key)) add(entries.get(key)!, Tie.listed);
    }

    const isOtherWord = (meant: WordRecord): boolean =>
      meant.modelWord !== typed.modelWord &&
      (meant.flags & ANY_DIALECT) === ANY_DIALECT &&
      !isInflection(typed.key, meant.key);
    const rank = ({ entry, tie }: Confusion): number =>
      (tie & Tie.homophone ? 0.2 : align(common[entry]!.key, typed.key)) + 0.3 * rarer(entry);
    const all = [...ties].map(([entry, tie]) => ({ entry, tie })).filter(({ entry }) => common[entry] !== typed);
    const derived = all.filter(({ entry, tie }) => !(tie & Tie.listed) && isOtherWord(common[entry]!));
    return [
      ...all.filter(({ tie }) => tie & Tie.listed),
      ...derived.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_DERIVED),
    ];
  });
}

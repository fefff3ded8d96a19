/** For each dictionary word, the common words that it may stand for by mistake. */
import { dictionary as pronunciations } from 'cmu-pronouncing-dictionary';
import { align } from '../../engine/candidates/alignment.ts';
import { editDistance } from '../../engine/candidates/edit-distance.ts';
import { soundOf } from '../../engine/candidates/sound.ts';
import { ANY_DIALECT, CLOSE_TIES, Flag, Tie } from '../../engine/data/lexicon-format.ts';
import { NO_WORD } from '../../engine/data/trigrams.ts';
import { listLines } from '../dicts.ts';
import type { WordRecord } from './word-records.ts';

export interface Confusion {
  readonly entry: number;
  readonly tie: number;
}

const MOST = { close: 18, far: 16, farFromRare: 3 };
/** How much rarer, in log10, the meant word may be than the typed one. */
const RARER = { nearSpelling: 2, homophone: 2.8, far: 1.8 };
/** Shorter words are two edits from too many others, and count only if they sound alike: `shore` and `sure`. */
const SHORTEST_FOR_TWO_EDITS = 6;
/** In log10 of probability. Even a short word is compared with these few hundred, at two edits: `he` with `his`. */
const COMMONEST = -3.5;
/** In edits, by `align`. Two unlikely edits make another word of a short one, and no slip. */
const DEAREST_FOR_SHORT = 1.9;
const SHORTEST_WITH_ENDING = 4;
const ENDING = { shortestStem: 5, longest: 4 };

/** The word, and the word less each letter. Words that are one edit apart have one of these in common. */
const deletionsOf = (key: string): string[] => [key, ...[...key].map((_, i) => key.slice(0, i) + key.slice(i + 1))];
const twoDeletionsOf = (key: string): string[] =>
  key.length < SHORTEST_FOR_TWO_EDITS ? [] : [...new Set(deletionsOf(key).flatMap(deletionsOf))];

const soundsOf = (key: string): string[] =>
  [key, `${key}(1)`].flatMap((word) =>
    Object.hasOwn(pronunciations, word) ? pronunciations[word]!.replace(/\d/g, '') : [],
  );

const stemsOf = (key: string): string[] =>
  Array.from({ length: ENDING.longest + 1 }, (_, cut) => key.slice(0, key.length - cut)).filter(
    ({ length }) => length >= ENDING.shortestStem,
  );

const isOffered = ({ flags, key }: WordRecord): boolean =>
  (flags & ANY_DIALECT) === ANY_DIALECT &&
  !(flags & Flag.delicate) &&
  (!!(flags & Flag.lower) || key.startsWith("i'")) &&
  // `c` sounds like `see`, but nobody means the letter.
  /^[ai]|../.test(key);

function indexBy(words: readonly WordRecord[], keysOf: (key: string) => string[]): (key: string) => Set<number> {
  const index = new Map<string, number[]>();
  words.forEach((word, entry) => {
    if (!isOffered(word)) return;
    for (const key of keysOf(word.key)) if (!index.get(key)?.push(entry)) index.set(key, [entry]);
  });
  return (key) => new Set(keysOf(key).flatMap((shared) => index.get(shared) ?? []));
}

/** `carry`, `carries`, `carried` and `carrying` all give `carr`. */
const uninflected = (key: string): string =>
  key.replace(/(?<=..)(?:(?:ie|e|'|)s|ied|ed|ings?|[ey])$/, '').replace(/([bdglmnprt])\1$/, '$1');

/** Tense and number are grammar, and out of scope. */
function isInflection(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (short.length < 3) return false;
  // `hoping` and `hopping` have one ending, and are two words.
  if (/(?:ing|ed|es)$/.test(a) && a.slice(-2) === b.slice(-2)) return false;
  const isInflected = (key: string): boolean => /(?:[^s]s|ed|ing)$/.test(key);
  if (short.length === 3) return long === `${short}s` || (short.endsWith('e') && long === `${short}d`);
  return (isInflected(a) || isInflected(b)) && uninflected(a) === uninflected(b);
}

/** Whoever mixes up `accept` and `except` does so with `accepted` too. Short words take an ending only by chance. */
function withEndings(set: readonly string[]): (readonly string[])[] {
  const stems = set.filter(({ length }) => length >= SHORTEST_WITH_ENDING);
  const inflected = (ending: string): string[] =>
    stems.map((stem) => (ending === 's' ? stem : stem.replace(/e$/, '')) + ending);
  return [set, ...['s', 'ed', 'ing'].map(inflected)];
}

export function compileConfusions(suggestible: readonly WordRecord[], commonEnd: number): Confusion[][] {
  const common = suggestible.slice(0, commonEnd);
  const entries = new Map(common.map(({ key }, entry) => [key, entry]));
  const oneEditAway = indexBy(common, deletionsOf);
  const twoEditsAway = indexBy(common, twoDeletionsOf);
  const homophones = indexBy(common, soundsOf);
  const soundAlikes = indexBy(common, (key) => (key.length > 3 ? [String(soundOf(key))] : []));
  const sameStem = indexBy(common, stemsOf);
  const commonest = common.flatMap((word, entry) => (word.frequency > COMMONEST && isOffered(word) ? entry : []));
  const sets = listLines('confusions.txt').flatMap((line) => withEndings(line.split(' ')));

  return suggestible.map((typed, own) => {
    if (!(typed.flags & Flag.lower) && own >= commonEnd) return [];
    const ties = new Map<number, number>();
    const rarer = (entry: number): number => typed.frequency - common[entry]!.frequency;
    const isOtherWord = ({ key, modelWord }: WordRecord): boolean =>
      key !== typed.key && (modelWord === NO_WORD || modelWord !== typed.modelWord) && !isInflection(typed.key, key);
    const add = (found: Iterable<number>, tie: number, mostRarer: number, edits?: number): void => {
      for (const entry of found) {
        const meant = common[entry]!;
        if (rarer(entry) >= mostRarer || (edits && editDistance(typed.key, meant.key) !== edits)) continue;
        if (tie === Tie.listed ? meant !== typed : isOtherWord(meant)) ties.set(entry, (ties.get(entry) ?? 0) | tie);
      }
    };
    add(oneEditAway(typed.key), Tie.nearSpelling, RARER.nearSpelling, 1);
    add(homophones(typed.key), Tie.homophone, RARER.homophone);
    const listed = sets.filter((set) => set.includes(typed.key)).flat();
    add(
      listed.flatMap((key) => entries.get(key) ?? []),
      Tie.listed,
      Infinity,
    );
    add(soundAlikes(typed.key), Tie.twoEdits, RARER.far, 2);
    // Two edits make any short word of a single letter, which is mostly a variable.
    if (own < commonEnd && typed.key.length > 1) {
      const isPlausible = (entry: number): boolean => align(common[entry]!.key, typed.key) <= DEAREST_FOR_SHORT;
      const others =
        typed.key.length < SHORTEST_FOR_TWO_EDITS ? commonest.filter(isPlausible) : twoEditsAway(typed.key);
      add(others, Tie.twoEdits, RARER.far, 2);
      add(sameStem(typed.key), Tie.ending, RARER.far);
    }

    const ranked = [...ties]
      .map(([entry, tie]) => {
        const cost = tie & Tie.listed ? -9 : tie & Tie.homophone ? 0.2 : align(common[entry]!.key, typed.key);
        return { entry, tie, rank: (tie & Tie.ending ? Math.min(cost, 1.5) : cost) + 0.3 * rarer(entry) };
      })
      .sort((a, b) => a.rank - b.rank);
    return [
      ...ranked.filter(({ tie }) => tie & CLOSE_TIES).slice(0, MOST.close),
      ...ranked.filter(({ tie }) => !(tie & CLOSE_TIES)).slice(0, own < commonEnd ? MOST.far : MOST.farFromRare),
    ];
  });
}

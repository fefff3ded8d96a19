/**
 * A near word that completes a listed phrase. If the phrase lacks its capitals too, it is one node: `new zeeland` becomes
 * `New Zealand`.
 */
import { Flag, phraseHash } from '../data/lexicon-format.ts';
import type { Proposal } from '../node.ts';
import { mayBeSlip } from '../reading/context.ts';
import type { Sentence } from '../reading/sentence.ts';
import { phraseValue } from '../reading/phrases.ts';
import type { Word } from '../reading/word.ts';
import { capitalise } from '../text/letter-case.ts';
import { nextWord, type Generator } from './generator.ts';

const MOST_TRIED = 8;
/** The bits of a phrase's value that give either of its two words a capital. */
const ANY_CAPITAL = 0b11;
/** In log10 of probability. That `the City` is a name says nothing about an unknown word after `the`. */
const TOO_COMMON_FOR_A_PHRASE = -2.2;

/** The phrase that `entry` would make with a neighbour, if it stood at `at`. */
function phraseAround(entry: number, at: number, sentence: Sentence): Proposal | undefined {
  const { lexicon } = sentence.passage.knowledge;
  for (const from of [at - 1, at]) {
    if (from < 0 || !nextWord(from, sentence)) continue;
    const entries = from === at ? [entry, sentence.words[at + 1]!.entry] : [sentence.words[from]!.entry, entry];
    if (entries.includes(-1) || !(lexicon.flags(entries[0]!) & Flag.startsPhrase)) continue;
    if (entries.some((each) => lexicon.frequency(each) > TOO_COMMON_FOR_A_PHRASE)) continue;
    const value = phraseValue(entries.reduce(phraseHash, 0), lexicon);
    if (value === 0) continue;
    const words = entries.map((each, i) => ((value >> i) & 1 ? capitalise(lexicon.key(each)) : lexicon.key(each)));
    // A word on its own has more evidence for it than a node of two, so that is kept for phrases in lower case.
    const isLower = [from, from + 1].every((each) => sentence.words[each]!.shape === 'lower');
    return isLower && value & ANY_CAPITAL
      ? { from, to: from + 2, text: words.join(' '), kind: 'spelling', rank: 1 }
      : { from: at, to: at + 1, text: words[at - from]!, kind: 'spelling', rank: 1 };
  }
  return undefined;
}

/** The nearest word that completes a phrase, with that phrase. */
export function phraseNear(
  word: Word,
  at: number,
  sentence: Sentence,
): { entry: number; phrase: Proposal } | undefined {
  for (const { entry, key } of sentence.passage.knowledge.near.of(word.key).slice(0, MOST_TRIED)) {
    const phrase = key === word.key ? undefined : phraseAround(entry, at, sentence);
    if (phrase) return { entry, phrase };
  }
  return undefined;
}

export const phrases: Generator = {
  name: 'phrase',
  reads: 'doubtful',
  propose(word, at, sentence, offer) {
    const found = mayBeSlip(word) ? phraseNear(word, at, sentence) : undefined;
    if (found) offer(found.phrase);
  },
};

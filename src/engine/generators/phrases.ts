/** A listed phrase as one node, where a near word completes it: `new zeeland` becomes `New Zealand`. */
import { Flag, phraseHash } from '../data/lexicon-format.ts';
import type { Proposal } from '../lattice/node.ts';
import { mayBeSlip } from '../reading/context.ts';
import type { Sentence } from '../reading/passage.ts';
import { phraseValue } from '../reading/phrases.ts';
import { capitalise } from '../text/letter-case.ts';
import { nextWord, type Generator } from './generator.ts';

export const MOST_PHRASE_TRIES = 8;

/** The phrase that `entry` would make with a neighbour, if it stood at `at`. */
export function phraseAround(entry: number, at: number, sentence: Sentence): Proposal | undefined {
  const { lexicon } = sentence.passage.setting;
  for (const from of [at - 1, at]) {
    if (from < 0 || !nextWord(from, sentence)) continue;
    const entries = [from, from + 1].map((i) => (i === at ? entry : sentence.words[i]!.entry));
    if (entries.includes(-1) || !(lexicon.flags(entries[0]!) & Flag.startsPhrase)) continue;
    const value = phraseValue(entries.reduce(phraseHash, 0), lexicon);
    if (value === 0) continue;
    const words = entries.map((each, i) => ((value >> i) & 1 ? capitalise(lexicon.key(each)) : lexicon.key(each)));
    return { from, to: from + 2, text: words.join(' '), kind: 'spelling', rank: 1 };
  }
  return undefined;
}

export const phrases: Generator = {
  name: 'phrase',
  reads: 'doubtful',
  propose(word, at, sentence, offer) {
    if (!mayBeSlip(word)) return;
    for (const { entry, key } of sentence.passage.setting.near.of(word.key).slice(0, MOST_PHRASE_TRIES)) {
      const phrase = key === word.key ? undefined : phraseAround(entry, at, sentence);
      if (phrase) offer(phrase);
    }
  },
};

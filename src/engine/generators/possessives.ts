/** A plural for a possessive, or the reverse: `the dogs bowl`, `two video's`. */
import { Flag } from '../data/lexicon-format.ts';
import type { Lexicon } from '../data/lexicon.ts';
import { POSSESSIVE, standInId } from '../reader/symbols.ts';
import { isWord, type Word } from '../reading/word.ts';
import { suggestibleEntry } from '../reading/wording.ts';
import { nextWord, type Generator } from './generator.ts';

const isOrdinary = (key: string, lexicon: Lexicon): boolean =>
  (lexicon.flags(suggestibleEntry(key, lexicon)) & Flag.lower) !== 0;

const endsLikePlural = ({ key, doubtful, shape }: Word): boolean =>
  !doubtful && key.length >= 4 && key.endsWith('s') && !key.endsWith('ss') && shape !== 'upper';

/** In log10 of probability: what is owned is none of the commonest words. */
const TOO_COMMON_TO_OWN = -2.7;

export const mayBeOwned = (word: Word | undefined): boolean => isWord(word) && word.frequency <= TOO_COMMON_TO_OWN;

export const possessives: Generator = {
  name: 'possessive',
  reads: 'words',
  propose(word, at, sentence, offer) {
    const { key, symbol } = word;
    if (!endsLikePlural(word) || key.endsWith("'s")) return;
    if (!mayBeOwned(nextWord(at, sentence))) return;
    const { reading, passage } = sentence;
    if (reading && reading.fit(at, standInId(POSSESSIVE)) < Math.min(0, reading.fit(at, symbol))) return;
    const text = key.replace(/ies$/, 'ys').replace(/s$/, "'s");
    if (isOrdinary(text.slice(0, -2), passage.knowledge.lexicon))
      offer({ from: at, to: at + 1, text, kind: 'confusion' });
  },
};

/** It has a name of its own, so that training learns a rate of its own for it. */
export const strayApostrophes: Generator = {
  name: 'stray apostrophe',
  reads: 'words',
  propose(word, at, { passage }, offer) {
    if (!endsLikePlural(word) || !word.key.endsWith("'s")) return;
    const text = word.key.replace(/(?<![aeiou])y's$/, 'ies').replace("'", '');
    if (isOrdinary(text, passage.knowledge.lexicon)) offer({ from: at, to: at + 1, text, kind: 'confusion' });
  },
};

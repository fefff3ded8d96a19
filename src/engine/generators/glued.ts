/**
 * Words glued at a capital: `situationWe` is two sentences, and `inLondon` two words.
 * `userName` and `PayPal` stay whole, as their second part neither opens sentences nor is a name.
 */
import { Flag } from '../data/lexicon-format.ts';
import { NO_ENTRY } from '../data/lexicon.ts';
import { NO_WORD, SENTENCE_START } from '../data/trigrams.ts';
import { isRepeated } from '../reading/sentence.ts';
import { isWord } from '../reading/word.ts';
import type { Generator } from './generator.ts';
import { partEntry } from './splits.ts';

const PRIOR = 1.5;
/** In log10: how often a word must open a sentence, and how common the word before a name must be. */
const OPENER = -3.1;
const FUNCTION_WORD = -2.7;
const RAREST_FIRST_PART = -5.5;

export const glued: Generator = {
  name: 'glued',
  reads: 'doubtful',
  propose(word, at, { words, passage }, offer) {
    if (word.shape !== 'inner-capital' && word.shape !== 'mixed') return;
    const parts = /^(\p{L}\p{Ll}+)(\p{Lu}[\p{Ll}'’]*)$/u.exec(word.text);
    if (!parts || word.entry !== NO_ENTRY) return;
    const { lexicon, trigrams } = passage.knowledge;
    const [, left = '', right = ''] = parts;
    const first = partEntry(left.toLowerCase(), lexicon);
    const second = partEntry(word.key.slice(left.length), lexicon);
    if (first === NO_ENTRY || second === NO_ENTRY || lexicon.frequency(first) < RAREST_FIRST_PART) return;
    if (isRepeated(word.key, passage)) return;
    const proposal = { from: at, to: at + 1, kind: 'spacing', prior: PRIOR, literal: true, unsure: true } as const;
    const isFunctionWord = lexicon.frequency(first) > FUNCTION_WORD;
    if (!(lexicon.flags(second) & Flag.lower)) {
      if (isFunctionWord && word.shape === 'inner-capital') offer({ ...proposal, text: `${left} ${right}` });
      return;
    }
    const opener = lexicon.columns.modelWord[second]!;
    if (opener === NO_WORD || word.opens || !isWord(words[at + 1]) || words[at + 1]!.modelWord === NO_WORD) return;
    // A word too new for the trigram model is more often part of a brand.
    if (lexicon.columns.modelWord[first] === NO_WORD) return;
    const opens = trigrams.unigram(opener) + trigrams.fit(NO_WORD, SENTENCE_START, opener) > OPENER;
    if (!opens || trigrams.fit(SENTENCE_START, opener, word.after1) < 0) return;
    offer({ ...proposal, text: `${left}. ${right}` });
    offer({ ...proposal, text: `${left} ${right}`, prior: PRIOR - 2 });
  },
};

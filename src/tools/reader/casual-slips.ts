/** Chat and e-mail have their writers' own slips. A reader that learned `it's own` from them could not catch it. */
import { Flag, Tier } from '../../engine/data/lexicon-format.ts';
import { NO_ENTRY, type Lexicon } from '../../engine/data/lexicon.ts';
import { NO_WORD, SENTENCE_START, type Trigrams } from '../../engine/data/trigrams.ts';
import type { Token } from '../../engine/text/tokenize.ts';
import { withApostrophe } from '../compile/lost-apostrophes.ts';

/** Words that casual writers often type for another, each with the word that they meant. */
const OFTEN_MEANT: ReadonlyMap<string, string> = new Map(
  Object.entries({
    its: "it's",
    "it's": 'its',
    your: "you're",
    whose: "who's",
    lets: "let's",
    cant: "can't",
    wont: "won't",
    ill: "i'll",
    id: "i'd",
    loose: 'lose',
  }),
);

/** `dont`, `im` and `thats`. */
function hasLostApostrophe(key: string, lexicon: Lexicon): boolean {
  const isCommon = (word: string): boolean => lexicon.find(word, Tier.common) !== NO_ENTRY;
  if (lexicon.flags(lexicon.find(key)) & Flag.lower) return false;
  return withApostrophe(key).some(isCommon);
}

/** The trigram model judges the wrong words, since it was made from edited text. */
export function mayHaveSlip(tokens: readonly Token[], lexicon: Lexicon, trigrams: Trigrams): boolean {
  const modelWordOf = (key = ''): number => lexicon.columns.modelWord[lexicon.find(key)] ?? NO_WORD;
  const modelWordAt = (at: number): number => (at === -1 ? SENTENCE_START : modelWordOf(tokens[at]?.key));
  const scoreOf = (key: string, at: number): number => {
    const [before, word, after] = [modelWordAt(at - 1), modelWordOf(key), modelWordAt(at + 1)];
    const onRight = after === NO_WORD ? 0 : trigrams.fit(before, word, after);
    return trigrams.unigram(word) + trigrams.fit(modelWordAt(at - 2), before, word) + onRight;
  };
  return tokens.some(({ key, type }, at) => {
    const meant = OFTEN_MEANT.get(key);
    return meant ? scoreOf(meant, at) > scoreOf(key, at) : type === 'word' && hasLostApostrophe(key, lexicon);
  });
}

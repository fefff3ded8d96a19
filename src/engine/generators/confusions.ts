/** Real-word errors: the words that a dictionary word may stand for, where the sentence favours one. */
import { CLOSE_TIES, PhraseFlag, Tie } from '../data/lexicon-format.ts';
import { NO_ENTRY, type Lexicon } from '../data/lexicon.ts';
import { isWordId } from '../reader/symbols.ts';
import { fitOf } from '../reading/fit.ts';
import { isAmongSlips } from '../reading/sentence.ts';
import { isCapitalised, type Word } from '../reading/word.ts';
import type { Generator } from './generator.ts';
import { isRightInPhrase } from './slips/eggcorns.ts';

/** In log10: how much likelier the other word must make the sentence, to be worth scoring in full. */
function leastGain(tie: number): number {
  if (tie & Tie.listed) return -0.45;
  if (tie & Tie.homophone) return 0;
  return tie & Tie.nearSpelling ? 1.5 : 2.4;
}

/** In log10. The trigram model is asked only about words that the reader finds at most this far short. */
const WITHIN_REACH = 1;
/** A typed word that fits its place better than this, in log10, is compared only with its close neighbours. */
const FITS_WELL = 1.6;
/** So is one that has more than this probability there, in log10: no far word could be enough likelier. */
const LIKELY_HERE = -2.3;
/** In log10: how much less gain is needed among misspellings, whose writer mixes up more words too. */
const ALLOWANCE_AMONG_SLIPS = 1.2;
/** A word seldom fits its place better than this, so one that needs more is not looked up. */
const BEST_FIT = 4.5;
/** In log10 of probability. */
const TOO_COMMON_FOR_A_NAME = -3.4;
const WITH_PRONOUN = /^i(?:d|ll)$/;
const ARTICLE = /^an?$/;

/** A capital in mid-sentence marks a name, except on a word such as `Its`, or where it is the pronoun's. */
const mayBeName = ({ shape, frequency, key }: Word): boolean =>
  shape !== 'capital' || (frequency < TOO_COMMON_FOR_A_NAME && !WITH_PRONOUN.test(key));

/** `wifi` is mostly written `WiFi`: it lacks capitals, and is no slip for `wife`. */
const isMostlyBrand = ({ entry }: Word, { columns }: Lexicon): boolean =>
  columns.seenSpecial[entry]! > columns.seenLower[entry]!;

export const confusions: Generator = {
  name: 'confusion',
  reads: 'words',
  propose(word, at, { passage, reading, words }, offer) {
    const { lexicon, trigrams, dialects } = passage.knowledge;
    const { entry } = word;
    if (word.doubtful || entry === NO_ENTRY || entry >= lexicon.suggestibleEnd) return;
    if (isCapitalised(word) && mayBeName(word)) return;
    const { confusionStart, confusionEntry, confusionTie, modelWord, symbol } = lexicon.columns;
    const end = confusionStart[entry + 1]!;
    if (confusionStart[entry] === end || passage.words === 1 || word.modelWord !== modelWord[entry]) return;
    if (word.phrase & PhraseFlag.loan || isRightInPhrase(at, words)) return;
    let typedByCounts: number | undefined;
    const typedFit =
      reading?.fit(at, word.symbol) ?? (typedByCounts = fitOf([word.modelWord], word, word, trigrams).total);
    // The reader has no opinion of a word that it lacks, so a poor fit there is no doubt.
    const looksFar =
      reading && isWordId(word.symbol) && typedFit <= FITS_WELL && typedFit + word.frequency <= LIKELY_HERE;
    const allowance = isAmongSlips(passage) ? ALLOWANCE_AMONG_SLIPS : 0;
    const onlyListed = isCapitalised(word) || isMostlyBrand(word, lexicon);
    for (let i = confusionStart[entry]!; i < end; i++) {
      const meant = confusionEntry[i]!;
      const tie = confusionTie[i]!;
      if (!(tie & Tie.listed) && onlyListed) break;
      if (!(tie & CLOSE_TIES) && !looksFar) break;
      const needed = leastGain(tie) - allowance + word.frequency - lexicon.frequency(meant);
      if (needed + typedFit > BEST_FIT || !(lexicon.flags(meant) & dialects)) continue;
      const byReader = reading && reading.fit(at, symbol[meant]!) - typedFit - needed;
      if (byReader !== undefined && byReader < -WITHIN_REACH) continue;
      typedByCounts ??= fitOf([word.modelWord], word, word, trigrams).total;
      const byCounts = fitOf([modelWord[meant]!], word, word, trigrams).total - typedByCounts - needed;
      // The trigram model can help a word through, but cannot veto one that the reader clearly prefers.
      if (byReader === undefined ? byCounts < 0 : byReader < 0 && 2 * byReader + byCounts < 0) continue;
      const text = lexicon.usualForm(meant);
      // `an` for `a` is a matter of sound, which `slips/articles.ts` judges.
      if (!(ARTICLE.test(word.key) && ARTICLE.test(text)))
        offer({ from: at, to: at + 1, text, kind: 'confusion', tie });
    }
  },
};

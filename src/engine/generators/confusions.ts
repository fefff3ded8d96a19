/** Real-word errors: the homophones and near spellings of a dictionary word, where the sentence favours one. */
import { Tie } from '../data/lexicon-format.ts';
import { NO_ENTRY } from '../data/lexicon.ts';
import { NO_WORD } from '../data/trigrams.ts';
import { fitOf } from '../reading/fit.ts';
import { isCapitalised } from '../reading/word.ts';
import type { Generator } from './generator.ts';

/** The least gain, in log10, that is worth scoring. */
const LEAST_GAIN = { listed: -0.2, homophone: 0.3, nearSpelling: 1.2 };

/** A word seldom fits its place better than this, so one that needs more is not looked up. */
const BEST_FIT = 3;
const BEST_ON_RIGHT = 2.2;

export const confusions: Generator = {
  name: 'confusion',
  reads: 'words',
  propose(word, at, { words, passage }, offer) {
    const { lexicon, trigrams, dialects } = passage.setting;
    const { entry } = word;
    if (word.doubtful || entry === NO_ENTRY || entry >= lexicon.suggestibleEnd || isCapitalised(word)) return;
    // The model has no digits, so it cannot tell `a 10` from `an 11`.
    if ((word.key === 'a' || word.key === 'an') && words[at + 1]?.type !== 'word') return;
    const { confusionStart, confusionEntry, confusionTie, modelWord } = lexicon.columns;
    const start = confusionStart[entry]!;
    const end = confusionStart[entry + 1]!;
    if (start === end || passage.words === 1 || word.modelWord !== modelWord[entry]) return;
    const fit = fitOf([word.modelWord], word, word, trigrams);
    // A word that the model has seen with both its neighbours is right, unless writers are known to confuse it.
    const attested = fit.leftOrder > 1 && fit.rightOrder > 1 && fit.total > 0;
    for (let i = start; i < end; i++) {
      const meant = confusionEntry[i]!;
      const tie = confusionTie[i]!;
      if ((attested && !(tie & Tie.listed)) || !(lexicon.flags(meant) & dialects)) continue;
      const least = LEAST_GAIN[tie & Tie.listed ? 'listed' : tie & Tie.homophone ? 'homophone' : 'nearSpelling'];
      const needed = least + word.frequency + fit.total - lexicon.frequency(meant);
      if (needed > BEST_FIT) continue;
      const other = modelWord[meant]!;
      if (needed > BEST_ON_RIGHT + (other === NO_WORD ? 0 : trigrams.fit(word.before2, word.before1, other))) continue;
      if (needed > fitOf([other], word, word, trigrams).total) continue;
      offer({ from: at, to: at + 1, text: lexicon.usualForm(meant), kind: 'confusion', tie });
    }
  },
};

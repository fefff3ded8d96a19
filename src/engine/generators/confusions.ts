/** Real-word errors: the homophones and near spellings of a dictionary word, where the sentence favours one. */
import { Tie } from '../data/lexicon-format.ts';
import { NO_ENTRY } from '../data/lexicon.ts';
import { fitOf } from '../reading/fit.ts';
import { isCapitalised } from '../reading/word.ts';
import type { Generator } from './generator.ts';

/** The least gain, in log10, that is worth scoring. */
const LEAST_GAIN = { listed: -0.5, homophone: 0.3, nearSpelling: 1.2 };

/** A word seldom fits its place better than this, so one that needs more is not looked up. */
const BEST_FIT = 3.5;

export const confusions: Generator = {
  name: 'confusion',
  reads: 'words',
  propose(word, at, { passage }, offer) {
    const { lexicon, trigrams, dialects } = passage.setting;
    const { entry } = word;
    if (word.doubtful || entry === NO_ENTRY || entry >= lexicon.suggestibleEnd || isCapitalised(word)) return;
    const { confusionStart, confusionEntry, confusionTie, modelWord } = lexicon.columns;
    const [start, end] = [confusionStart[entry]!, confusionStart[entry + 1]!];
    if (start === end || passage.words === 1 || word.modelWord !== modelWord[entry]) return;
    const fit = fitOf([word.modelWord], word, word, trigrams);
    // A word that the model has seen with both its neighbours is right, unless writers are known to confuse it.
    const attested = fit.leftOrder > 1 && fit.rightOrder > 1 && fit.total > 0.5;
    for (let i = start; i < end; i++) {
      const [meant, tie] = [confusionEntry[i]!, confusionTie[i]!];
      if ((attested && !(tie & Tie.listed)) || !(lexicon.flags(meant) & dialects)) continue;
      const least = LEAST_GAIN[tie & Tie.listed ? 'listed' : tie & Tie.homophone ? 'homophone' : 'nearSpelling'];
      if (lexicon.frequency(meant) - word.frequency - fit.total + BEST_FIT < least) continue;
      const meantScore = lexicon.frequency(meant) + fitOf([modelWord[meant]!], word, word, trigrams).total;
      if (meantScore - word.frequency - fit.total < least) continue;
      offer({ from: at, to: at + 1, text: lexicon.usualForm(meant), kind: 'confusion', tie });
    }
  },
};

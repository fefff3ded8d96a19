/** ISSAC's general significance: how likely the words are between their neighbours, by the trigram model. */
import { NO_WORD } from '../data/trigrams.ts';
import { fitOf } from '../reading/fit.ts';
import { isNameInUse } from '../reading/sentence.ts';
import { bounded, READINGS, type Feature } from './feature.ts';

/** In log10 of probability. However rare `Levchin` is, a text that has it once is likely to have it again. */
const NAME_IN_USE = -4;

export const generalSignificance: Feature = {
  name: 'general significance',
  scorers: READINGS,
  measure({ wording, fit, gain, role, proposal }, { words, passage }, evidence) {
    const word = words[proposal.from]!;
    const isInUse = role === 'change' && isNameInUse(wording.key, word, passage);
    evidence.note('frequency', bounded(Math.max(wording.frequency, isInUse ? NAME_IN_USE : -Infinity) + 5));
    evidence.note('not in the model', !isInUse && wording.modelWords.includes(NO_WORD));
    evidence.note('fit on the left', bounded(fit.left));
    evidence.note('fit on the right', bounded(fit.right));
    evidence.note('fit further right', fit.farRight);
    evidence.note('seen with the left', (fit.leftOrder - 1) / 2);
    evidence.note('seen with the right', (fit.rightOrder - 1) / 2);
    evidence.note('seen with two on the right', fit.farOrder === 3);
    evidence.note('no left word', word.before1 === NO_WORD);
    evidence.note('no right word', words[proposal.to - 1]!.after1 === NO_WORD);
    if (role !== 'change' || word.modelWord === NO_WORD) return;
    evidence.note('gain', bounded(gain));
    const last = words[proposal.to - 1]!;
    const typed = fitOf(
      word === last ? [word.modelWord] : [word.modelWord, last.modelWord],
      word,
      last,
      passage.knowledge.trigrams,
    );
    evidence.note('typed fit on the left', bounded(typed.left));
    evidence.note('typed fit on the right', bounded(typed.right));
    evidence.note('typed seen with the left', (typed.leftOrder - 1) / 2);
    evidence.note('typed seen with the right', (typed.rightOrder - 1) / 2);
    evidence.note('gain on the worse side', bounded(Math.min(fit.left - typed.left, fit.right - typed.right)));
  },
};

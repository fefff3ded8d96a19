/** For a fix that adds an apostrophe: whoever types `dont` types `its` and `daves` too, and whoever types `don't` seldom does. */
import { typesNoCapitals } from '../reading/sentence.ts';
import { lacksApostrophe } from '../reading/word.ts';
import { addsApostrophe } from '../text/fold.ts';
import { damped, type Feature } from './feature.ts';

export const apostropheHabit: Feature = {
  name: 'apostrophe habit',
  scorers: ['spelling', 'confusion'],
  measure({ typed, wording: { key }, proposal: { from } }, { words, passage }, evidence) {
    if (!addsApostrophe(typed, key)) return;
    const lostElsewhere = passage.lostApostrophes - Number(lacksApostrophe(words[from]!));
    evidence.note('apostrophes lost around', 3 * damped(lostElsewhere));
    evidence.note('apostrophes typed around', 3 * damped(passage.typedApostrophes));
    evidence.note('apostrophe for a writer without capitals', typesNoCapitals(passage));
  },
};

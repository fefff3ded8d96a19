/** Whether the typed word's capital has another cause than a name. */
import { capitalShare, isCommonWordWithCapital } from '../reading/title-case.ts';
import { READINGS, type Feature } from './feature.ts';

export const titleCase: Feature = {
  name: 'title case',
  scorers: READINGS,
  measure({ proposal: { from, to }, wording: { entries }, scorer }, { words, passage }, evidence) {
    const { shape, opens, inTitle } = words[from]!;
    if (shape !== 'capital') return;
    const { lexicon } = passage.knowledge;
    evidence.note('in a title', inTitle);
    const before = words[from - 1];
    evidence.note('after a common word with a capital', isCommonWordWithCapital(before, lexicon) && !before!.opens);
    evidence.note('before a common word with a capital', isCommonWordWithCapital(words[to], lexicon));
    // `Deparment` has its capital for the same reason as `Department` would.
    if (scorer === 'spelling' && !opens && entries.length === 1)
      evidence.note('often has a capital', Math.min(1, 4 * capitalShare(entries[0]!, lexicon)));
  },
};

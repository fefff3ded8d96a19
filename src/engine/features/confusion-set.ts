/** Why two real words are in one confusion set. A listed pair has its own weight, as some are mixed up far more. */
import { Tie } from '../data/lexicon-format.ts';
import type { Feature } from './feature.ts';

export const confusionSet: Feature = {
  name: 'confusion set',
  scorers: ['confusion', 'spacing'],
  measure({ typed, wording, proposal: { tie = 0 }, generators }, _, evidence) {
    evidence.note('homophone', (tie & Tie.homophone) !== 0);
    evidence.note('listed pair', (tie & Tie.listed) !== 0);
    if (tie & Tie.listed || generators[0] === 'compound') evidence.tag(`${typed} taken for ${wording.key}`);
  },
};

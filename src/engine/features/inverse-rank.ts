/** ISSAC's inverse rank: 1 for a generator's first candidate, a half for its second. */
import { CHANGES, type Feature } from './feature.ts';

export const inverseRank: Feature = {
  name: 'inverse rank',
  scorers: CHANGES,
  measure({ proposal: { rank, distance } }, _, evidence) {
    if (rank !== undefined) evidence.note('inverse rank', 1 / rank);
    if (!distance) return;
    evidence.note('distance in the search', distance.own - 2);
    evidence.note('behind the first', 2 * distance.behind);
  },
};

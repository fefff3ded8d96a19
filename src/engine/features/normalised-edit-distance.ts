/** ISSAC's normalised edit distance, 1 / (distance + 1), and how much of the word's outline stays. */
import { editDistance } from '../candidates/edit-distance.ts';
import { CHANGES, isIrregularForm, type Feature } from './feature.ts';

export const normalisedEditDistance: Feature = {
  name: 'normalised edit distance',
  scorers: CHANGES,
  measure({ typed, wording: { key }, generators }, _, evidence) {
    if (isIrregularForm(generators)) return;
    const distance = editDistance(typed, key);
    evidence.note('normalised edit distance', 2 / (distance + 1));
    evidence.note('share of letters changed', (2 * distance) / Math.max(typed.length, key.length));
    evidence.note('letters gained', Math.tanh((key.length - typed.length) / 3));
    evidence.note('other first letter', typed[0] !== key[0]);
    evidence.note('other last letter', typed.at(-1) !== key.at(-1));
    evidence.note('typed is its start', key.startsWith(typed));
    evidence.note('start of typed', typed.startsWith(key));
  },
};

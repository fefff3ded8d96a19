/** How likely the replacement is to be misspelt as the typed word, by its letters and its sounds together. */
import { isIrregularForm, type Feature } from './feature.ts';

/** In log10: the likelihood of an ordinary slip. */
const ORDINARY = -3;

export const likelyMisspelling: Feature = {
  name: 'likely misspelling',
  scorers: ['spelling'],
  measure({ typed, wording: { key, entries }, generators }, { passage }, evidence) {
    if (entries.length !== 1 || isIrregularForm(generators)) return;
    const likelihood = passage.knowledge.near.likelihood(entries[0]!, key, typed);
    evidence.note('likelihood of the misspelling', (likelihood - ORDINARY) / 2);
  },
};

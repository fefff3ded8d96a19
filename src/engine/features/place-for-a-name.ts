/** Whether a name would fit where a word stands. The reader knows few names, so typical ones stand in for their kinds. */
import { bounded, type Feature } from './feature.ts';

const KINDS = [
  ['reader: a given name fits', ['david', 'sarah']],
  ['reader: a surname fits', ['johnson', 'smith']],
  ['reader: a place fits', ['boston', 'france']],
  ['reader: a brand fits', ['microsoft', 'github']],
] as const;

export const placeForAName: Feature = {
  name: 'place for a name',
  scorers: ['keep', 'unknown', 'case'],
  measure({ proposal: { from } }, { passage, reading }, evidence) {
    if (!reading) return;
    const { lexicon } = passage.knowledge;
    for (const [name, examples] of KINDS) {
      let sum = 0;
      for (const key of examples) sum += reading.fit(from, lexicon.symbol(lexicon.find(key), key));
      evidence.note(name, bounded((1.5 * sum) / examples.length));
    }
  },
};

/** Words written without their vowels: `tmrrw`, `mssg`. */
import type { Generator } from './generator.ts';

export const droppedVowels: Generator = {
  name: 'dropped vowels',
  reads: 'doubtful',
  propose({ key, shape }, at, { passage }, offer) {
    if ((shape !== 'lower' && shape !== 'capital') || !/^[a-z][^aeiou']{2,}$/.test(key)) return;
    const { lexicon, near } = passage.knowledge;
    near.withVowels(key).forEach((entry, i) => {
      const text = lexicon.usualForm(entry);
      // With only one letter missing, it may as well be a typo, which `near-words.ts` proposes.
      if (text.length > key.length + 1) offer({ from: at, to: at + 1, text, kind: 'abbreviation', rank: i + 1 });
    });
  },
};

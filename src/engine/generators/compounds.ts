/** A dictionary word that may be meant as two: `I walk everyday`, `please backup your files`. */
import { isRightAsOneWord } from '../reading/compound-roles.ts';
import { COMPOUNDS } from '../text/classes.ts';
import type { Generator } from './generator.ts';

export const compounds: Generator = {
  name: 'compound',
  reads: 'words',
  propose({ key }, at, { words, passage }, offer) {
    const text = COMPOUNDS.get(key);
    if (text === undefined || passage.words === 1 || isRightAsOneWord(text, words, at)) return;
    offer({ from: at, to: at + 1, text, kind: 'spacing', source: 'compound' });
  },
};

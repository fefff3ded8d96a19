/** Chat spellings that follow a rule: `-in` for `-ing`, `-a` for `-er`, `d-` for `th-`, and digits for sounds. */
import { NO_ENTRY } from '../data/lexicon.ts';
import { suggestibleEntry } from '../reading/wording.ts';
import type { Generator } from './generator.ts';

const RULES: readonly (readonly [pattern: RegExp, replacement: string])[] = [
  [/(?<=..)(?:in+|en|n|g|ng)$/, 'ing'],
  [/(?<=...)ins$/, 'ings'],
  [/(?<=...)ah?$/, 'er'],
  [/(?<=...)a[sz]$/, 'ers'],
  [/(?<=..)z+$/, 's'],
  [/^d(?=[aeiou])/, 'th'],
  [/^sum/, 'some'],
  [/ite$/, 'ight'],
];
const DIGITS: readonly (readonly [digit: string, ...sounds: string[]])[] = [
  ['1', 'one'],
  ['2', 'to'],
  ['4', 'for', 'fore'],
  ['8', 'ate', 'ait', 'eat', 'at', 'aight'],
];
/** One digit, among enough letters that it is no model number or measure. */
const DIGIT_FOR_SOUND = /^(?:[a-z]+8[a-z]*|[a-z]{3,}1|[a-z]*[24][a-z]{3,})$/;

export const chatRules: Generator = {
  name: 'chat rule',
  reads: 'tokens',
  propose({ key, text, type, doubtful }, at, { passage }, offer) {
    let spellings: string[];
    if (doubtful) spellings = RULES.map(([pattern, part]) => key.replace(pattern, part));
    else if (type === 'number' && DIGIT_FOR_SOUND.test(text)) {
      spellings = DIGITS.flatMap(([digit, ...sounds]) => sounds.map((sound) => key.replace(digit, sound)));
    } else return;
    const { lexicon, dialects } = passage.knowledge;
    for (const spelling of spellings) {
      const entry = spelling === key ? NO_ENTRY : suggestibleEntry(spelling, lexicon, dialects);
      if (entry !== NO_ENTRY)
        offer({ from: at, to: at + 1, text: lexicon.usualForm(entry, spelling), kind: 'abbreviation' });
    }
  },
};

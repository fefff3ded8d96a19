/** An ending put on by the simplest rule where the word has another: `runned`, `babys`, `hopeing`, `stoped`. */
import { NO_ENTRY } from '../data/lexicon.ts';
import { suggestibleEntry } from '../reading/wording.ts';
import { irregularFormsOf } from '../text/classes.ts';
import type { Generator } from './generator.ts';

const RULES: readonly (readonly [pattern: RegExp, replacement: string])[] = [
  [/([^aeiou])y(s|es)$/, '$1ies'],
  [/([^aeiou])y(ed|er|est|ly|ness|ful)$/, '$1i$2'],
  [/e(ing|able|ed)$/, '$1'],
  [/([aeiou])([bdglmnprt])(ed|ing|er|est)$/, '$1$2$2$3'],
  [/(ent|ion|ic)ly$/, '$1ally'],
  [/ically$/, 'icly'],
  [/fe?s$/, 'ves'],
  [/([sxzho])s$/, '$1es'],
];

const offering = (name: string, formsOf: (key: string) => string[]): Generator => ({
  name,
  reads: 'doubtful',
  propose({ key, shape }, at, { passage }, offer) {
    if (key.length < 4 || (shape !== 'lower' && shape !== 'capital')) return;
    const { lexicon, dialects } = passage.knowledge;
    for (const text of formsOf(key)) {
      const entry = text === key ? NO_ENTRY : suggestibleEntry(text, lexicon, dialects);
      if (entry !== NO_ENTRY) offer({ from: at, to: at + 1, text: lexicon.usualForm(entry, text), kind: 'spelling' });
    }
  },
});

export const regularForms = offering('regular form', (key) => RULES.map(([pattern, to]) => key.replace(pattern, to)));

/** `ran` is far from `runned` by its letters, so it needs a weight of its own. */
export const irregularForms = offering('irregular form', irregularFormsOf);

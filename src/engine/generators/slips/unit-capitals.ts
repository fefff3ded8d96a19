/** A unit that has lost its capitals: `2 ghz`. It is never changed without asking, since `Mb` and `MB` differ. */
import { isUnitOfNumber } from '../../reading/units.ts';
import { UNITS } from '../../text/classes.ts';
import type { Generator } from '../generator.ts';
import { ODDS } from './odds.ts';

export const unitCapitals: Generator = {
  name: 'unit capitals',
  reads: 'tokens',
  propose({ text: typed, key }, at, { words, passage, foreign }, offer) {
    if (words[at - 1]?.type !== 'number' || typed !== key || foreign || !isUnitOfNumber(words, at)) return;
    const { restoresCase, profile } = passage.knowledge;
    const text = UNITS.get(key)!;
    if (text !== typed && restoresCase && !profile.words.has(key))
      offer({ from: at, to: at + 1, text, kind: 'case', literal: true, prior: ODDS.likely, unsure: true });
  },
};

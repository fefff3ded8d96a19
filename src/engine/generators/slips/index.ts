/** The plain slips, which a rule finds better than a model does. */
import type { Generator } from '../generator.ts';
import { apostropheKeys } from './apostrophe-keys.ts';
import { articles } from './articles.ts';
import { digits } from './digits.ts';
import { doubledWords } from './doubled-words.ts';
import { eggcorns } from './eggcorns.ts';
import { falseForms } from './false-forms.ts';
import { heldShift } from './held-shift.ts';
import { modalOf } from './modal-of.ts';
import { ordinals } from './ordinals.ts';
import { unitCapitals } from './unit-capitals.ts';

export const SLIP_GENERATORS: readonly Generator[] = [
  apostropheKeys,
  articles,
  digits,
  doubledWords,
  eggcorns,
  falseForms,
  heldShift,
  modalOf,
  ordinals,
  unitCapitals,
];

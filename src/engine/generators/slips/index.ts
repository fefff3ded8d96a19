/** The plain slips, which a rule finds better than a model does. */
import type { Generator } from '../generator.ts';
import { apostropheKeys } from './apostrophe-keys.ts';
import { articles } from './articles.ts';
import { brands } from './brands.ts';
import { brokenWords } from './broken-words.ts';
import { digits } from './digits.ts';
import { doubledPairs, doubledWords } from './doubled-words.ts';
import { eggcorns } from './eggcorns.ts';
import { falseForms } from './false-forms.ts';
import { heldShift } from './held-shift.ts';
import { markKeys } from './mark-keys.ts';
import { modalOf } from './modal-of.ts';
import { ordinals } from './ordinals.ts';
import { unitCapitals } from './unit-capitals.ts';

export const SLIP_GENERATORS: readonly Generator[] = [
  apostropheKeys,
  articles,
  brands,
  brokenWords,
  digits,
  doubledPairs,
  doubledWords,
  eggcorns,
  falseForms,
  heldShift,
  markKeys,
  modalOf,
  ordinals,
  unitCapitals,
];

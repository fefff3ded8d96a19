/**
 * A form that a word does not have: `informations`, `theirselves`. Learners write them so often that the larger word
 * lists have them, and the weights would take them for rare words or lost possessives.
 */
import { NONSTANDARD } from '../../text/classes.ts';
import type { Generator } from '../generator.ts';
import { ODDS } from './odds.ts';

export const falseForms: Generator = {
  name: 'false form',
  reads: 'doubtful',
  propose({ key, shape, opens }, at, _, offer) {
    const text = NONSTANDARD.get(key);
    // With a capital it may be part of a firm's name.
    if (text && (shape === 'lower' || (shape === 'capital' && opens)))
      offer({ from: at, to: at + 1, text, kind: 'spelling', prior: ODDS.certain, unsure: true });
  },
};

/** Shift held for one key too many, in a word with a slip: `TThe`, `REcieve`. `stray-capitals.ts` has those with none. */
import { Flag } from '../../data/lexicon-format.ts';
import { NO_ENTRY } from '../../data/lexicon.ts';
import { capitalise } from '../../text/letter-case.ts';
import type { Generator } from '../generator.ts';
import { ODDS } from './odds.ts';

const TWO_CAPITALS = /^[A-Z]{2}[a-z]{2,}$/;
/** In log10 of probability. A letter before a rarer word is a programmer's prefix, as in `QQueue`. */
const VERY_COMMON_WORD = -3.6;
/** In edits. */
const ONE_SLIP = 0.9;
const SHORTEST_WITH_SLIP = 6;

export const heldShift: Generator = {
  name: 'held shift',
  reads: 'doubtful',
  propose({ key, text, shape, flags }, at, { passage }, offer) {
    if (shape !== 'mixed' || flags !== 0 || !TWO_CAPITALS.test(text)) return;
    const { lexicon, near } = passage.knowledge;
    const offerWord = (entry: number): void => {
      if (!(lexicon.flags(entry) & Flag.lower)) return;
      const meant = capitalise(lexicon.key(entry));
      offer({ from: at, to: at + 1, text: meant, kind: 'spelling', prior: ODDS.likely, literal: true, unsure: true });
    };
    const afterFirst = lexicon.find(key.slice(1));
    if (afterFirst !== NO_ENTRY) {
      if (key[0] === key[1] && lexicon.frequency(afterFirst) > VERY_COMMON_WORD) offerWord(afterFirst);
    } else if (key.length >= SHORTEST_WITH_SLIP) {
      const [nearest] = near.of(key);
      if (nearest && nearest.cost <= ONE_SLIP && nearest.key[0] === key[0]) offerWord(nearest.entry);
    }
  },
};

/** Shift held for one key too many, in a word with a slip: `TThe`, `REcieve`. `stray-capitals.ts` has those with none. */
import { editDistance } from '../../candidates/edit-distance.ts';
import { EVERYDAY_WORD, Flag } from '../../data/lexicon-format.ts';
import { NO_ENTRY } from '../../data/lexicon.ts';
import { capitalise } from '../../text/letter-case.ts';
import type { Generator } from '../generator.ts';
import { ODDS } from './odds.ts';

const TWO_CAPITALS = /^[A-Z]{2}[a-z]{2,}$/;
/** In log10 of probability. A letter before a rarer word is a programmer's prefix, as in `QQueue`. */
const VERY_COMMON_WORD = -3.6;
/** In mid-sentence, a shorter word with two capitals is as often a name: `QDial`. */
const SHORTEST_WITH_SLIP = { opener: 5, other: 6 };

export const heldShift: Generator = {
  name: 'held shift',
  reads: 'doubtful',
  propose({ key, text, shape, flags, opens }, at, { passage }, offer) {
    if (shape !== 'mixed' || flags & ~Flag.pronounced || !TWO_CAPITALS.test(text)) return;
    const { lexicon, near } = passage.knowledge;
    const offerWord = (entry: number): void => {
      if (!(lexicon.flags(entry) & Flag.lower)) return;
      const meant = capitalise(lexicon.key(entry));
      offer({ from: at, to: at + 1, text: meant, kind: 'spelling', prior: ODDS.likely, literal: true, unsure: true });
    };
    const afterFirst = lexicon.find(key.slice(1));
    if (afterFirst !== NO_ENTRY && (!opens || lexicon.frequency(afterFirst) > EVERYDAY_WORD)) {
      if (key[0] === key[1] && lexicon.frequency(afterFirst) > VERY_COMMON_WORD) offerWord(afterFirst);
    } else if (key.length >= SHORTEST_WITH_SLIP[opens ? 'opener' : 'other']) {
      const [nearest] = near.of(key);
      if (nearest && editDistance(key, nearest.key) === 1 && nearest.key[0] === key[0]) offerWord(nearest.entry);
    }
  },
};

/** A possessive that has lost its whole ending: `the boy mother`, `at Anna house`. Only the sentence reader hears it. */
import { Flag } from '../data/lexicon-format.ts';
import { POSSESSIVE, standInId } from '../reader/symbols.ts';
import { nextWord, type Generator } from './generator.ts';

/** In log10: how much better than the typed word a possessive must fit its place. */
const LEAST_LEAD = 0.2;

export const bareOwners: Generator = {
  name: 'bare owner',
  reads: 'words',
  propose({ key, text, doubtful, flags, shape, symbol }, at, sentence, offer) {
    const { reading } = sentence;
    const isSomeone =
      shape === 'capital' ? flags & (Flag.being | Flag.person) : shape === 'lower' && flags & Flag.being;
    if (!reading || doubtful || !isSomeone || key.endsWith('s')) return;
    const owned = nextWord(at, sentence);
    if (owned?.shape !== 'lower' || !(owned.flags & Flag.noun)) return;
    if (reading.fit(at, standInId(POSSESSIVE)) - reading.fit(at, symbol) < LEAST_LEAD) return;
    offer({ from: at, to: at + 1, text: `${flags & Flag.lower ? key : text}'s`, kind: 'confusion', unsure: true });
  },
};

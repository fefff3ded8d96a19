/** A slip in a name with a capital inside it: `JavaSccript`, `YouToube`, `iPhoen`. */
import { editDistance } from '../../candidates/edit-distance.ts';
import { Flag } from '../../data/lexicon-format.ts';
import { NO_ENTRY } from '../../data/lexicon.ts';
import { stemOf } from '../../reading/mentions.ts';
import { isRepeated } from '../../reading/sentence.ts';
import { shapeOf } from '../../text/letter-case.ts';
import type { Generator } from '../generator.ts';
import { partEntry } from '../splits.ts';
import { ODDS } from './odds.ts';

/** Shorter names of this kind are often a letter apart, as `eBay` and `ePay` are. */
const SHORTEST = 6;

const capitalsOf = (text: string): string => text.replace(/[^A-Z]/g, '');

export const brands: Generator = {
  name: 'brand',
  reads: 'doubtful',
  propose({ key, text, shape, flags }, at, { passage }, offer) {
    const stem = stemOf(key);
    if ((shape !== 'mixed' && shape !== 'inner-capital') || flags & ~Flag.startsPhrase) return;
    if (stem.length < SHORTEST || isRepeated(key, passage)) return;
    const { lexicon, near } = passage.knowledge;
    // `PowerPaint` is two words, and so a name of its own.
    const parts = text.slice(0, stem.length).split(/(?=[A-Z])/);
    if (parts.every((part) => part.length === 1 || partEntry(part.toLowerCase(), lexicon) !== NO_ENTRY)) return;
    for (const { entry, key: meant } of near.of(stem)) {
      const form = lexicon.specialForm(entry);
      if (!form || shapeOf(form) === 'upper' || capitalsOf(form) !== capitalsOf(text)) continue;
      // An added ending makes another word, such as `GitHuber`, unless it only repeats a letter.
      const hasEnding = stem.startsWith(meant) && stem.at(-1) !== meant.at(-1);
      if (hasEnding || editDistance(stem, meant) !== 1) continue;
      const fixed = form + key.slice(stem.length);
      offer({ from: at, to: at + 1, text: fixed, kind: 'spelling', prior: ODDS.likely, literal: true, unsure: true });
      return;
    }
  },
};

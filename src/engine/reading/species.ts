/** The Latin name of a species, such as `Rana temporaria` or `C. elegans`, is in no dictionary and is no slip. */
import { Flag } from '../data/lexicon-format.ts';
import type { Language } from './knowledge.ts';
import { isListed, settle, type Word } from './word.ts';

const LATIN_ENDING = /^[a-z]{2,}(?:a|ae|us|um|is|i|ans|ens|ex|or|ale|des|ense)$/;
/** In log10 of probability. A commoner word before a Latin-looking one is more likely a name before a slip. */
const RARE = -5.3;
/** In edits. */
const PLAIN_SLIP = { afterGenus: 0.7, afterName: 1 };

export function settleSpecies(words: readonly Word[], { lexicon, near }: Language): void {
  words.forEach((word, at) => {
    if (!word.doubtful || word.shape !== 'lower' || word.shouted || isListed(word) || !LATIN_ENDING.test(word.key))
      return;
    const isShortened = words[at - 1]?.key === '.';
    const genus = words[at - (isShortened ? 2 : 1)];
    if (genus?.shape !== 'capital' || (isShortened ? genus.key.length > 1 : genus.frequency > RARE)) return;
    // The dictionaries have few genera, and many other rare names.
    const dearest = !isShortened && isListed(genus) ? PLAIN_SLIP.afterName : PLAIN_SLIP.afterGenus;
    const isSlip = near.of(word.key).some(({ entry, cost }) => cost < dearest && entry < lexicon.commonEnd);
    if (!isSlip || word.flags & Flag.specialist) [genus, word].forEach(settle);
  });
}

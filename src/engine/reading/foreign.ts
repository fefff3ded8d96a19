import { Flag } from '../data/lexicon-format.ts';
import { BUILT_IN_ABBREVIATIONS } from '../text/abbreviations.ts';
import { FOREIGN } from '../text/classes.ts';
import type { Word } from './word.ts';

/** Whether a sentence is in another language: few of its words are English, and none of the commonest are. */
export function isForeign(words: readonly Word[]): boolean {
  let count = 0;
  let strange = 0;
  let markers = 0;
  let english = 0;
  for (const word of words) {
    if (word.type !== 'word') continue;
    count++;
    const isEnglish = (word.flags & Flag.lower) !== 0 && word.frequency > -5;
    if (FOREIGN.has(word.key)) markers += isEnglish ? 0.25 : 1;
    else if (isEnglish) english += word.key.length > 2 ? 1 : 0.5;
    else if (word.settled && word.entry < 0) markers += 1;
    if (!isEnglish && !BUILT_IN_ABBREVIATIONS.has(word.key) && (word.shape === 'lower' || word.opens)) strange++;
  }
  if (strange < 2) return false;
  return markers >= 1
    ? markers > english && strange >= 0.3 * count
    : count >= 5 && english <= 0.1 * count && strange >= 0.7 * count;
}

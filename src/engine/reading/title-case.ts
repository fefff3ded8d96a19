/** Capitals that are no sign of a name: those of a heading or a subject line, and those on everyday words. */
import { Flag } from '../data/lexicon-format.ts';
import { NO_ENTRY, type Lexicon } from '../data/lexicon.ts';
import { isWord, type Word } from './word.ts';

/** The words that a title leaves in lower case. */
export const SMALL_IN_TITLE = /^(?:a|an|and|are|as|at|but|by|for|from|in|into|is|of|on|or|than|the|to|via|vs|with)$/;

/** The share of a word's uses in mid-sentence that have a capital: near 1 for `Senate`, and near 0 for `removed`. */
export function capitalShare(entry: number, lexicon: Lexicon): number {
  const flags = lexicon.flags(entry);
  if (entry === NO_ENTRY || !(flags & Flag.lower)) return 1;
  const capital = lexicon.columns.seenCapital[entry]! + (flags & (Flag.capital | Flag.person) ? 1 : 0);
  return capital / (capital + lexicon.columns.seenLower[entry]! + 1);
}

/** A word with a larger share, such as `Mark` or `Street`, may well be part of a name. */
const MOST_SHARE_OF_COMMON_WORD = 0.25;

export const isCommonWordWithCapital = (word: Word | undefined, lexicon: Lexicon): boolean =>
  isWord(word) &&
  word.shape === 'capital' &&
  word.key.length > 2 &&
  !SMALL_IN_TITLE.test(word.key) &&
  capitalShare(word.entry, lexicon) <= MOST_SHARE_OF_COMMON_WORD;

/** Marks a sentence in Title Case. It takes a common word to tell one from a line that is only a name. */
export function markTitle(words: readonly Word[], lexicon: Lexicon): void {
  let capitals = 0;
  for (const word of words) {
    if (!isWord(word)) continue;
    if (word.shape !== 'lower') capitals++;
    else if (!SMALL_IN_TITLE.test(word.key)) return;
  }
  if (capitals < 2 || !words.some((word) => isCommonWordWithCapital(word, lexicon))) return;
  for (const word of words) word.inTitle = word.shape === 'capital';
}

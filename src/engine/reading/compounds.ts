/** How a compound is written: with hyphens, or either as one word or as two. */
import { compoundHash, MODIFIER, Tier } from '../data/lexicon-format.ts';
import { NO_ENTRY, type Lexicon } from '../data/lexicon.ts';
import { search } from '../data/sections.ts';
import { OPEN_COMPOUNDS } from '../text/classes.ts';
import type { Word } from './word.ts';

const cutsOf = (key: string, { columns }: Lexicon): number | undefined =>
  columns.hyphenatedCuts[search(columns.hyphenatedKey, compoundHash(key))];

/** Whether the word, with its hyphens, only describes another. */
export const isModifier = (key: string, lexicon: Lexicon): boolean => ((cutsOf(key, lexicon) ?? 0) & MODIFIER) !== 0;

/** `up-to-date` for `uptodate`. */
export function withHyphens(key: string, lexicon: Lexicon): string | undefined {
  const cuts = cutsOf(key, lexicon);
  return cuts === undefined
    ? undefined
    : key.replace(/./g, (letter, at: number) => ((cuts >> at) & 1 ? '-' : '') + letter);
}

/** Whether careful writers leave these two words apart too: `file name`, `school teacher`. */
export const mayStayOpen = (words: string, { columns }: Lexicon): boolean =>
  OPEN_COMPOUNDS.has(words) ||
  [words, words.replace(/s$/, '')].some((form) => search(columns.openKey, compoundHash(form)) >= 0);

/** A hyphen joins the word at `at` to the next, as with the `in` of `in-laws`. */
export const opensCompound = (words: readonly Word[], at: number): boolean =>
  words[at + 1]?.key === '-' && words[at + 1]!.start === words[at]!.end;

/** In log10 of probability. Rarer words are spelt by chance by a few stray letters. */
const COMMON_WORD = -3.9;

/** Whether `typed` is `meant` run together with another word, which the fix would lose: `tookme` and `took`. */
export function dropsWord(typed: string, meant: string, lexicon: Lexicon): boolean {
  const lost = typed.length - meant.length;
  if (lost < 2) return false;
  const rest = typed.startsWith(meant) ? typed.slice(-lost) : typed.endsWith(meant) ? typed.slice(0, lost) : undefined;
  const entry = rest === undefined || rest === meant ? NO_ENTRY : lexicon.find(rest, Tier.common);
  return entry !== NO_ENTRY && lexicon.frequency(entry) > COMMON_WORD;
}

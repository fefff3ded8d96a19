import { Flag, Tier } from '../data/lexicon-format.ts';
import type { Lexicon } from '../data/lexicon.ts';
import { PREFIXES, SUFFIXES } from '../text/classes.ts';

const isBase = (key: string, lexicon: Lexicon): boolean =>
  key.length >= 4 && (lexicon.flags(lexicon.find(key, Tier.rare)) & Flag.lower) !== 0;

/** Whether the word is a productive prefix and a dictionary word, as `prefetch` is. */
export const hasPrefix = (key: string, lexicon: Lexicon): boolean =>
  PREFIXES.some((prefix) => key.startsWith(prefix) && isBase(key.slice(prefix.length), lexicon));

/** The same with a suffix, as in `clickable`. */
export const hasSuffix = (key: string, lexicon: Lexicon): boolean =>
  SUFFIXES.some((suffix) => key.endsWith(suffix) && isBase(key.slice(0, -suffix.length), lexicon));

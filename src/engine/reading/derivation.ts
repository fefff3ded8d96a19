import { Flag, Tier } from '../data/lexicon-format.ts';
import type { Lexicon } from '../data/lexicon.ts';
import { PREFIXES, SUFFIXES } from '../text/classes.ts';
import type { Language } from './setting.ts';

/** In edits: a word this near is a likelier reading than a new coinage. */
const ONE_SLIP = 1.25;

const isBase = (key: string, lexicon: Lexicon): boolean =>
  key.length >= 4 && (lexicon.flags(lexicon.find(key, Tier.rare)) & Flag.lower) !== 0;

/** Whether the word is a productive prefix and a dictionary word, as `prefetch` is. */
export const hasPrefix = (key: string, lexicon: Lexicon): boolean =>
  PREFIXES.some((prefix) => key.startsWith(prefix) && isBase(key.slice(prefix.length), lexicon));

/** The same with a suffix, as in `clickable`. */
export const hasSuffix = (key: string, lexicon: Lexicon): boolean =>
  SUFFIXES.some(
    (suffix) =>
      key.endsWith(suffix) &&
      [key.slice(0, -suffix.length), `${key.slice(0, -suffix.length)}e`].some((base) => isBase(base, lexicon)),
  );

/** A word made with an affix that is no slip for another: `prefetch`, but not `presure`. */
export const isCoinage = (key: string, { lexicon, near }: Language): boolean =>
  ((key.length > 6 && hasPrefix(key, lexicon)) || (key.length > 11 && hasSuffix(key, lexicon))) &&
  near.of(key).every((other) => other.cost > ONE_SLIP || other.key[0] !== key[0]);

import { Flag, Tier } from '../data/lexicon-format.ts';
import type { Lexicon } from '../data/lexicon.ts';
import { PREFIXES, SUFFIXES } from '../text/classes.ts';
import type { Language } from './knowledge.ts';

/** In edits: a word this near is a likelier reading than a new coinage. */
const ONE_SLIP = 1.25;
/** Other endings make too many misspellings look derived: `undoubtly`, `physists`. */
const FREELY_ADDED = /(?:able|ability|less|ness)$/;
/** New words with `pro` and `ex` take a hyphen, so `procuts` is none. */
const JOINED_PREFIXES = PREFIXES.filter((prefix) => prefix !== 'pro' && prefix !== 'ex');
const NEGATING = /^(?:un|in)/;

function isBase(key: string, lexicon: Lexicon): boolean {
  const flags = key.length >= 4 ? lexicon.flags(lexicon.find(key)) : 0;
  return (flags & (Flag.lower | Flag.term | Flag.softwareTerm)) !== 0;
}

/** Whether the word is a productive prefix and a word, as `prefetch` is. */
export const hasPrefix = (key: string, lexicon: Lexicon): boolean =>
  JOINED_PREFIXES.some((prefix) => key.startsWith(prefix) && isBase(key.slice(prefix.length), lexicon));

/** `reduceable` and `unaccessable` have `-able` where the word takes `-ible`. */
const hasWrongEnding = (key: string, lexicon: Lexicon): boolean =>
  key.endsWith('able') && (lexicon.flags(lexicon.find(key.replace(/^un|e?able$/g, '') + 'ible')) & Flag.lower) !== 0;

/** Whether the word is another and a suffix, which may drop an `e` or double a consonant: `clickable`, `cachable`, `greppable`. */
export function hasSuffix(key: string, lexicon: Lexicon): boolean {
  if (hasWrongEnding(key, lexicon)) return false;
  return SUFFIXES.some((suffix) => {
    if (!key.endsWith(suffix)) return false;
    const stem = key.slice(0, -suffix.length);
    const bases = /^[aeiou]/.test(suffix) ? [stem, `${stem}e`, stem.replace(/([bdgmnpt])\1$/, '$1')] : [stem];
    return bases.some((base) => isBase(base, lexicon) || hasPrefix(base, lexicon));
  });
}

/** Whether the word is a term with a verb's ending, which the lists seldom give it: `chmoding`, `upserted`. */
export function isTermAsVerb(key: string, lexicon: Lexicon): boolean {
  const stem = key.replace(/(?:ed|ing)$/, '');
  if (stem === key || stem.length < 4) return false;
  const bases = [stem, `${stem}e`, stem.replace(/(.)\1$/, '$1'), stem.replace(/i$/, 'y')];
  const flags = bases.reduce((all, base) => all | lexicon.flags(lexicon.find(base)), 0);
  return !(flags & Flag.lower) && (flags & (Flag.term | Flag.softwareTerm)) !== 0;
}

/** `unconvenient` has the wrong one of the prefixes that mean "not". */
const hasWrongNegation = (key: string, lexicon: Lexicon): boolean =>
  NEGATING.test(key) &&
  ['un', 'in', 'im', 'il', 'ir'].some((prefix) => lexicon.flags(lexicon.find(prefix + key.slice(2))) & Flag.lower);

/** In log10 of probability: any one new word that no source has is about this rare. */
const UNATTESTED_COINAGE = -10;

/** A word made with an affix that is no slip for another: `prefetch`, but not `presure` or `refence`. */
export const isCoinage = (key: string, isAttested: boolean, { lexicon, near }: Language): boolean =>
  ((key.length > 6 && hasPrefix(key, lexicon)) ||
    (key.length > (FREELY_ADDED.test(key) ? 7 : 11) && hasSuffix(key, lexicon))) &&
  !hasWrongNegation(key, lexicon) &&
  near.of(key).every((other) => other.cost > ONE_SLIP || other.key[0] !== key[0] || other.key === key) &&
  (isAttested || (!hasWrongEnding(key, lexicon) && near.frequencyAsSlip(key) < UNATTESTED_COINAGE));

const ENDS_IN_ISE = /(?<=....)(?<!s|pr|se)is(?=(?:e[dsr]?|ers|ing|able|ability|ations?)$)/;

/** British writers put `-ise` for `-ize` in new words too, and their dictionaries lag: `customisable`, `tokenised`. */
export const isIseSpelling = (key: string, lexicon: Lexicon): boolean =>
  ENDS_IN_ISE.test(key) && isBase(key.replace(ENDS_IN_ISE, 'iz'), lexicon);

/** In log10 of probability. */
const EVERYDAY_PART = -5.3;

/** Whether the word is two everyday ones of some length, as `mindblowing` is and few names are. */
export function isTwoWords(key: string, lexicon: Lexicon): boolean {
  const isPart = (part: string): boolean => {
    const entry = lexicon.find(part, Tier.common);
    return (lexicon.flags(entry) & Flag.lower) !== 0 && lexicon.frequency(entry) > EVERYDAY_PART;
  };
  for (let cut = 3; cut <= key.length - 4; cut++) if (isPart(key.slice(0, cut)) && isPart(key.slice(cut))) return true;
  return false;
}

/** Signs that a capitalised word is someone's name, and is spelt as they spell it. */
import { Flag } from '../data/lexicon-format.ts';
import type { Lexicon } from '../data/lexicon.ts';
import { isNameInUse, type Passage, type Sentence } from './sentence.ts';
import { isWord, type Word } from './word.ts';

const COMMON_GIVEN_NAME = Flag.givenName | Flag.person;

/** Many people in some country have this name. */
export const isCommonGivenName = ({ flags }: Word): boolean => (flags & COMMON_GIVEN_NAME) === COMMON_GIVEN_NAME;

/** People vary the spelling of a given name freely, that of a place never, and that of a surname or a brand seldom. */
export type Fame = 'place' | 'given name' | 'name';

/** The least frequency of a famous name, in log10, and its least length: a shorter one is one slip from too many others. */
const FAMOUS = { frequency: -6.4, letters: 5 };

/** What kind of name the entry is, if most people have heard of it. */
export function fameOf(entry: number, key: string, lexicon: Lexicon): Fame | undefined {
  const flags = lexicon.flags(entry);
  if (!(flags & Flag.capital) || !(flags & (Flag.wordnetName | Flag.company)) || key.includes("'")) return undefined;
  if (key.length < FAMOUS.letters || lexicon.frequency(entry) < FAMOUS.frequency) return undefined;
  if (lexicon.usualForm(entry, key) === key) return undefined;
  return flags & Flag.place ? 'place' : lexicon.isGivenName(key) ? 'given name' : 'name';
}

/** `Petr` is no slip for `Peter`, unless the passage is about a Peter. `Wil` may still open a question. */
export function isAnotherPerson(entry: number, key: string, word: Word, passage: Passage): boolean {
  if (!isCommonGivenName(word)) return false;
  const flags = passage.knowledge.lexicon.flags(entry);
  const mayBeWord = (word.opens || word.inTitle) && (flags & Flag.lower) !== 0;
  return (flags & (Flag.person | Flag.place)) === Flag.person && !mayBeWord && !isNameInUse(key, word, passage);
}

/** `the Parkers`. */
export const isFamily = ({ key, shape, opens }: Word, lexicon: Lexicon): boolean =>
  shape === 'capital' &&
  !opens &&
  key.endsWith('s') &&
  (lexicon.flags(lexicon.find(key.slice(0, -1))) & Flag.person) !== 0;

const AFTER_SIGN_OFF = /,[ \t]*\r?\n[ \t]*$/;
const LONGEST_INDENT = 12;

/** The only word on the line after `Thanks,`. */
export const isSignature = ({ shape, start }: Word, { words, passage }: Sentence): boolean =>
  shape === 'capital' &&
  AFTER_SIGN_OFF.test(passage.text.slice(Math.max(passage.start, start - LONGEST_INDENT), start)) &&
  words.filter(isWord).length === 1;

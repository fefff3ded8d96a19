/** Signs that a capitalised word is someone's name, and is spelt as they spell it. */
import { Flag } from '../data/lexicon-format.ts';
import type { Lexicon } from '../data/lexicon.ts';
import { isNameInUse, type Passage, type Sentence } from './sentence.ts';
import { isWord, type Word } from './word.ts';

const COMMON_GIVEN_NAME = Flag.givenName | Flag.person;

/** Many people in some country have this name. */
export const isCommonGivenName = ({ flags }: Word): boolean => (flags & COMMON_GIVEN_NAME) === COMMON_GIVEN_NAME;

/** `Petr` is no slip for `Peter`, unless the passage is about a Peter. `Wil` may still open a question. */
export function isAnotherPerson(entry: number, key: string, word: Word, passage: Passage): boolean {
  if (!isCommonGivenName(word)) return false;
  const flags = passage.knowledge.lexicon.flags(entry);
  const mayBeWord = (word.opens || word.inTitle) && (flags & Flag.lower) !== 0;
  return (flags & Flag.person) !== 0 && !mayBeWord && !isNameInUse(key, word, passage);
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

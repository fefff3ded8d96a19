/** People's names from the whole world, as an English keyboard types them. */
import { allLocales } from '@faker-js/faker';
import { ANY_DIALECT } from '../../engine/data/lexicon-format.ts';
import { fold, withoutAccents } from '../../engine/text/fold.ts';
import { listLines, listWords } from '../dicts.ts';
import type { WordRecords } from './word-records.ts';

/** Letters that Unicode does not count as accented: `Pawel`, `Soren`. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = { Ł: 'L', ł: 'l', Ø: 'O', ø: 'o', Đ: 'D', đ: 'd', ı: 'i' };

const withPlainLetters = (name: string): string =>
  withoutAccents([...name].map((letter) => PLAIN_LETTERS[letter] ?? letter).join(''));

const fakerNames = (part: 'first_name' | 'last_name'): string[] =>
  Object.values(allLocales)
    .flatMap(({ person }) => [person?.[part]?.generic, person?.[part]?.female, person?.[part]?.male])
    .flatMap((names) => names ?? [])
    .map(withPlainLetters)
    .filter((name) => /^[A-Z][a-z]{2,}$/.test(name));

export const surnames = (): string[] => fakerNames('last_name');

/** Each is common in some country. */
export const commonGivenNames = (): string[] => [...fakerNames('first_name'), ...listWords('names.txt')];

export const recordedGivenNames = (): string[] => listLines('given-names.txt');

/** Some child is named after nearly anything, so a dictionary's `Kenya` is a given name only if it is a common one. */
export function givenNamesBeside(words: WordRecords): Set<string> {
  const isUnlisted = (key: string): boolean => !((words.get(key)?.flags ?? 0) & ANY_DIALECT);
  return new Set([...commonGivenNames().map(fold), ...recordedGivenNames().map(fold).filter(isUnlisted)]);
}

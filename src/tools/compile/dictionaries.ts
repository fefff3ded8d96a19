import { readFileSync } from 'node:fs';
import nspell from 'nspell';
import type { Dialect } from '../../engine/types.ts';
import { packagePath } from './packages.ts';

const PACKAGES: Readonly<Record<Dialect, string>> = {
  'en-US': 'dictionary-en',
  'en-GB': 'dictionary-en-gb',
  'en-CA': 'dictionary-en-ca',
  'en-AU': 'dictionary-en-au',
};

function loadSpeller(dialect: Dialect): nspell {
  const file = (extension: string): Buffer => readFileSync(packagePath(`${PACKAGES[dialect]}/index.${extension}`));
  return nspell(file('aff'), file('dic'));
}

/** Every form that nspell accepts for the dialect, in its own case, and whether it may be suggested. */
export function dictionaryForms(dialect: Dialect): { form: string; offensive: boolean }[] {
  const speller = loadSpeller(dialect);
  // nspell has no call that lists its words, but it keeps each expanded form with its affix flags.
  const { data } = speller as unknown as { data: Record<string, string[] | undefined> };
  return Object.keys(data)
    .filter((form) => speller.correct(form))
    .map((form) => ({ form, offensive: data[form]?.includes('!') ?? false }));
}

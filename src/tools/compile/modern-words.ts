/** Words that the dictionaries lack: today's counted writing, software, science, and names from the whole world. */
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { importTrie, iteratorTrieWords } from 'cspell-trie-lib';
import { ANY_DIALECT, Flag, KNOWN_TERM } from '../../engine/data/lexicon-format.ts';
import { irregularFormsOf } from '../../engine/text/classes.ts';
import { listLines, listWords } from '../dicts.ts';
import { withApostrophe } from './lost-apostrophes.ts';
import { packagePath, packageText } from './packages.ts';
import { commonGivenNames, surnames } from './personal-names.ts';
import type { WordRecord, WordRecords } from './word-records.ts';

const SOFTWARE_TERMS = [
  '@cspell/dict-software-terms/dict/software-tools.txt',
  '@cspell/dict-software-terms/dict/computing-acronyms.txt',
  '@cspell/dict-software-terms/dict/networkingTerms.txt',
  '@cspell/dict-software-terms/dict/webServices.txt',
  '@cspell/dict-fullstack/dict/fullstack.txt',
  '@cspell/dict-data-science/dict/data-science.txt',
  '@cspell/dict-data-science/dict/data-science-tools.txt',
  '@cspell/dict-git/dict/git-terms.txt',
];
const PACKAGES_AND_COMMANDS = [
  '@cspell/dict-npm/dict/npm.txt',
  '@cspell/dict-python/dict/python-common.txt',
  '@cspell/dict-python/dict/python.txt',
  '@cspell/dict-k8s/dict/k8s.txt',
  '@cspell/dict-shell/dict/bash-words.txt',
];
/** The share of a word's frequency that the counted text decides. */
const COUNTED_SHARE = 0.25;
/** A word in this many edited paragraphs may be suggested. */
const PARAGRAPHS_OF_TERM = 5;
/** In log10: the least frequency of a term that a list has and the counted text lacks. */
const LISTED_TERM = -7.5;
const SHORTEST_LISTED_TERM = 7;

const unzipped = (path: string): string => gunzipSync(readFileSync(packagePath(path))).toString();

export function addModernLists(words: WordRecords): void {
  const softwareTerms = [
    ...SOFTWARE_TERMS.map(packageText),
    unzipped('@cspell/dict-software-terms/dict/softwareTerms.txt.gz').toLowerCase(),
  ];
  for (const text of softwareTerms) words.attestLines(text, Flag.softwareTerm);
  // Nearly any three letters are some package's name.
  for (const text of PACKAGES_AND_COMMANDS.map(packageText))
    words.attestLines(text.toLowerCase().replace(/^.{1,3}$/gm, ''), Flag.package);
  for (const name of listWords('programs.txt')) words.attest(name, Flag.package | Flag.softwareTerm);
  for (const name of [...commonGivenNames(), ...surnames()]) words.attest(name, Flag.person);
  for (const name of listLines('rare-words.txt')) if (/^[A-Z][a-z]/.test(name)) words.attest(name, Flag.rareName);
}

/** Lists and counted text have `dont` and `childrens` too, and those must not pass for terms. */
function hasLostApostrophe({ key, frequency }: WordRecord, words: WordRecords): boolean {
  return withApostrophe(key).some((other) => (words.get(other)?.frequency ?? -Infinity) > frequency + 0.5);
}

/** In log10: how much commoner than its common misspelling a word is. */
const LEAD_OVER_MISSPELLING = 1;

/** Enough writers get a double letter wrong to make it look like a term: `programatically`. */
function hasWrongDouble({ key, frequency }: WordRecord, words: WordRecords): boolean {
  return [...key].some((letter, at) => {
    const other = key.slice(0, at) + (letter === key[at + 1] ? '' : letter + letter) + key.slice(at + 1);
    return (words.get(other)?.frequency ?? -Infinity) > frequency + LEAD_OVER_MISSPELLING;
  });
}

/** Runs after the other sources have set the frequencies. */
export function addCounts(words: WordRecords): void {
  for (const line of listLines('counts.txt')) {
    const [form = '', ...numbers] = line.split(' ');
    const [cost = 0, paragraphs = 0, lower = 0, capital = 0, special = 0] = numbers.map(Number);
    const record = words.attest(form, 0);
    if (!record) continue;
    const counted = 10 ** (-cost / 10);
    // Older sources have not heard of a new word, so their silence does not count against it.
    const share = record.flags & ANY_DIALECT ? COUNTED_SHARE : 1;
    record.frequency = Math.log10((1 - COUNTED_SHARE) * 10 ** record.frequency + share * counted);
    record.seen.lower += lower;
    record.seen.capital += capital;
    record.seen.special += special;
    if (!(record.flags & ANY_DIALECT))
      record.flags |= Flag.counted | (paragraphs >= PARAGRAPHS_OF_TERM && form.length > 4 ? Flag.term : 0);
  }
  for (const record of words.values()) {
    if (record.flags & ANY_DIALECT) continue;
    // Programmers write `splitted` often enough for a list of their terms to have it.
    const isSlip = (): boolean => hasLostApostrophe(record, words) || irregularFormsOf(record.key).length > 0;
    if (record.flags & KNOWN_TERM && isSlip()) record.flags &= ~(KNOWN_TERM | Flag.term);
    if (record.flags === (Flag.counted | Flag.term) && hasWrongDouble(record, words)) record.flags = Flag.counted;
    if (!(record.flags & Flag.softwareTerm) || record.key.length < SHORTEST_LISTED_TERM) continue;
    record.flags |= Flag.term;
    record.frequency = Math.max(record.frequency, LISTED_TERM);
  }
}

/** In log10 of probability. */
const COMMON_WORD = -5.4;

/** Large word lists give nearly every word these endings: `informations`, `worthed`, `specifical`. */
function onlyAddsAnEnding(word: string, words: ReadonlyMap<string, WordRecord>): boolean {
  const base = words.get(word.replace(/(?:s|ed|al)$/, ''));
  if (!base || base.key === word || base.key.length < 4 || !(base.flags & Flag.lower)) return false;
  return base.frequency > COMMON_WORD && !((words.get(word)?.flags ?? 0) & Flag.counted);
}

export function specialistWords(records: ReadonlyMap<string, WordRecord>): Set<string> {
  const scientific = importTrie(unzipped('@cspell/dict-scientific-terms-us/dict/custom_scientific_US.trie.gz'));
  const words = new Set(listLines('rare-words.txt').filter((word) => /^[a-z]/.test(word)));
  for (const word of iteratorTrieWords(scientific)) if (/^[a-z]{5,30}$/.test(word)) words.add(word);
  return new Set([...words].filter((word) => !onlyAddsAnEnding(word, records)));
}

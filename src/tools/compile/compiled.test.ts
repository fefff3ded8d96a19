import { describe, expect, it } from 'vitest';
import { loadLanguage } from '../../engine/lattice-engine.ts';
import { Flag } from '../../engine/data/lexicon-format.ts';
import { NO_WORD, SENTENCE_START } from '../../engine/data/trigrams.ts';
import { DIALECTS, fold, loadEngine, MODEL_FILES, ModelError } from '../../engine/index.ts';
import { compiledFiles } from '../load-engine.ts';
import { dictionaryForms } from './dictionaries.ts';

const files = compiledFiles();
const { lexicon, trigrams } = loadLanguage(files);

it.each(DIALECTS)('the lexicon has every plain word that nspell accepts in %s', (dialect) => {
  const words = dictionaryForms(dialect).filter(({ form }) => /^[A-Za-z]{1,30}$/.test(form));
  expect(words.length).toBeGreaterThan(80_000);
  expect(words.filter(({ form }) => !(lexicon.flags(lexicon.find(fold(form))) & Flag[dialect]))).toEqual([]);
});

it("the trigram model gives its source's probabilities, to within a step", () => {
  const id = (word) => lexicon.columns.modelWord[lexicon.find(word)];
  const logProbability = (first, second, word) => trigrams.unigram(id(word)) + trigrams.fit(first, second, id(word));
  expect(Math.abs(logProbability(NO_WORD, NO_WORD, 'of') + 1.7412)).toBeLessThan(0.1);
  expect(Math.abs(logProbability(NO_WORD, id('piece'), 'of') + 0.2083)).toBeLessThan(0.1);
  expect(Math.abs(logProbability(id('a'), id('peace'), 'of') + 1.2317)).toBeLessThan(0.1);
  expect(Math.abs(logProbability(SENTENCE_START, id('thank'), 'you') + 0.0754)).toBeLessThan(0.1);
});

it('the lexicon takes every possessive for a word if its stem is one', () => {
  const keys = Array.from(lexicon.columns.flags, (_, entry) => lexicon.key(entry));
  const isWord = (key) => lexicon.flags(lexicon.find(key)) & Flag['en-US'];
  const possessives = keys.filter((key) => key.endsWith("'s") && isWord(key.slice(0, -2)));
  expect(possessives).toContain("plumber's");
  expect(possessives.filter((key) => !isWord(key))).toEqual([]);
});

it('the lexicon knows nouns, and which of them stand for beings', () => {
  const having = (flag) =>
    ['teacher', 'horses', 'company', 'window', 'eat', 'slowly'].filter(
      (key) => lexicon.flags(lexicon.find(key)) & flag,
    );
  expect(having(Flag.noun)).toEqual(['teacher', 'horses', 'company', 'window']);
  expect(having(Flag.being)).toEqual(['teacher', 'horses', 'company']);
});

it('the lexicon takes no word with a wrong double letter for a term', () => {
  const isTerm = (key) => (lexicon.flags(lexicon.find(key)) & Flag.term) !== 0;
  expect(['programatically', 'jointts', 'kubelet'].filter(isTerm)).toEqual(['kubelet']);
});

// A damaged kernel only switches the reader off, and the weights for that case are read only then.
describe.each(MODEL_FILES.filter((name) => !/kernel|without-reader/.test(name)))('%s', (name) => {
  it.each([
    ['empty', () => new Uint8Array()],
    ['cut short', (bytes) => bytes.subarray(0, bytes.length >> 1)],
    ['overwritten', (bytes) => new Uint8Array(bytes).fill(7, bytes.length >> 1, (bytes.length >> 1) + 8)],
  ])('names the file and the remedy when it is %s', (_, damage) => {
    const load = () => loadEngine({ ...files, [name]: damage(files[name]) });
    expect(load).toThrow(ModelError);
    expect(load).toThrow(new RegExp(`${name}.*Reinstall`));
  });
});

import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import type { Engine, Finding, Span } from '../../engine/index.ts';
import { loadCompiledEngine } from '../../tools/load-engine.ts';
import { CheckedText } from './checked-text.ts';
import { Pieces } from './pieces.ts';
import { wordBefore } from './words.ts';

let engine: Engine;
beforeAll(async () => {
  engine = await loadCompiledEngine();
});

const answers = new Map<string, Finding[]>();

function answerFor(text: string): Finding[] {
  if (!answers.has(text)) answers.set(text, engine.check(text));
  return answers.get(text)!;
}

function check(checked: CheckedText, wordBeingTyped: Span | null = null): string[] {
  const questions = checked.settle(wordBeingTyped).map(({ text }) => text);
  for (const text of questions) checked.answer(text, answerFor(text));
  expect(checked.settle(wordBeingTyped)).toEqual([]);
  return questions;
}

function afresh(text: string): CheckedText {
  const checked = new CheckedText();
  checked.edit(text);
  check(checked);
  return checked;
}

const wordsOf = ({ findings, text }: CheckedText) => findings.map(({ start, end }) => text.slice(start, end));

const WORDS = [
  'the ',
  'The ',
  'pakage ',
  'recieve',
  ' we ',
  'i ',
  'pls ',
  'came',
  ' ',
  '. ',
  '\n',
  '\n\n',
  '`',
  '\n```\n',
  '\n> ',
];
const fragment = fc.oneof(
  { weight: 30, arbitrary: fc.constantFrom(...WORDS) },
  { weight: 2, arbitrary: fc.string({ unit: 'grapheme', maxLength: 4 }) },
  { weight: 1, arbitrary: fc.constant('furthermore internationally distinguished recieve '.repeat(17)) },
);
const someText = fc.array(fragment, { maxLength: 8 }).map((parts) => parts.join(''));
const edit = fc.record({
  at: fc.nat(),
  removed: fc.nat(30),
  inserted: someText,
  then: fc.constantFrom('wait', 'check', 'type'),
});

describe('CheckedText', () => {
  it('finds the same after any edits as when checking afresh, and as the engine finds in the whole text', () => {
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 8 }), (edits) => {
      const checked = new CheckedText();
      for (const { at, removed, inserted, then } of edits) {
        const start = at % (checked.text.length + 1);
        checked.edit(checked.text.slice(0, start) + inserted + checked.text.slice(start + removed));
        if (then !== 'wait') check(checked, then === 'type' ? wordBefore(checked.text, start + inserted.length) : null);
        const bounds = [0, ...checked.findings.flatMap(({ start, end }) => [start, end]), checked.text.length];
        expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
      }
      check(checked);
      expect(checked.findings).toEqual(afresh(checked.text).findings);
      if (!checked.text.includes('>')) expect(checked.findings).toEqual(answerFor(checked.text));
    });
    fc.assert(property, { seed: 5, numRuns: 100 });
  });

  it('moves findings with the text at once, and drops one whose word is edited', () => {
    const checked = afresh('We recieve the pakage.');
    checked.edit('Now we recieve the pakage.');
    expect(wordsOf(checked)).toEqual(['recieve', 'pakage']);
    checked.edit('Now we recieved the pakage.');
    expect(wordsOf(checked)).toEqual(['pakage']);
  });

  it('lays no late answer on other text', () => {
    const checked = new CheckedText();
    checked.edit('All is well.');
    checked.answer('The pakage came.', engine.check('The pakage came.'));
    expect(checked.settle(null)).toEqual([{ text: 'All is well.', start: 0 }]);
    expect(checked.findings).toEqual([]);
  });

  it('asks again about little of a long text that has no punctuation', () => {
    const words = fc.sample(
      fc.constantFrom(...'we you they see like have many good old new books and cars'.split(' ')),
      { seed: 1, numRuns: 4000 },
    );
    const checked = afresh(`So ${words.join(' ')}`);
    const cuts = new Pieces().of(checked.text).map(({ start }) => start);
    expect(cuts.length).toBeGreaterThan(10);
    expect(checked.findings.filter(({ kind, start }) => kind === 'case' && cuts.includes(start))).toEqual([]);
    checked.edit(`So now ${words.join(' ')}`);
    expect(check(checked).join('').length).toBeLessThan(2000);
  });
});

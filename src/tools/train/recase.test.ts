import { expect, it } from 'vitest';
import { seeded } from './random.ts';
import { emphasised, inLowerCase, titleFrom, withoutApostrophes } from './recase.ts';

const text = 'We read the quartely report of the board, and left.';
const row = { text, edits: [{ start: 12, end: 20, to: 'quarterly', kind: 'nonword' }], fold: 3 };

it('makes titles of the words between marks and small words, and moves their labels with them', () => {
  const random = seeded(1);
  const titles = Array.from({ length: 100 }, () => titleFrom(row, random));
  expect([...new Set(titles.map((title) => title.text))].sort()).toEqual([
    'Quartely Report',
    'Quartely Report of the Board',
    'We Read',
    'We Read the Quartely Report',
  ]);
  for (const title of titles) {
    const labelled = title.edits.map(({ start, end }) => title.text.slice(start, end));
    expect(labelled).toEqual(title.text.includes('Quartely') ? ['Quartely'] : []);
  }
});

it('makes no title that cuts a label in two', () => {
  const cut = { text: 'Look for ever more', edits: [{ start: 5, end: 13, to: 'forever', kind: 'spacing' }], fold: 0 };
  const random = seeded(1);
  const titles = Array.from({ length: 50 }, () => titleFrom(cut, random)?.text);
  expect(new Set(titles)).toEqual(new Set(['Look for Ever More', undefined]));
});

it('puts words in capitals without moving a label', () => {
  expect(emphasised(row, 0, seeded(1))).toEqual(row);
  expect(emphasised(row, 1, seeded(1))).toEqual({
    ...row,
    text: 'We READ THE QUARTELY REPORT OF THE BOARD, AND LEFT.',
  });
});

it('takes all capitals away, and labels none of them', () => {
  expect(inLowerCase(row)).toEqual({ ...row, text: 'we read the quartely report of the board, and left.' });
});

it('labels each apostrophe that it takes away, and moves the other labels', () => {
  const { text, edits } = withoutApostrophes({
    text: "I don't have Ann’s adress.",
    edits: [{ start: 19, end: 25, to: 'address', kind: 'nonword' }],
    fold: 0,
  });
  expect(text).toBe('I dont have Anns adress.');
  expect(edits.map(({ start, end, to }) => [text.slice(start, end), to])).toEqual([
    ['dont', "don't"],
    ['Anns', 'Ann’s'],
    ['adress', 'address'],
  ]);
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { align } from './alignment.ts';
import { editDistance } from './edit-distance.ts';

function plainDistance(a, b) {
  const table = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? table[i - 2][j - 2] + 1 : Infinity;
      table[i][j] = Math.min(
        swap,
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + (a[i - 1] !== b[j - 1]),
      );
    }
  }
  return table[a.length][b.length];
}

it('the bit-parallel edit distance equals the textbook one', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(word, word, (a, b) => editDistance(a, b) === plainDistance(a, b)),
    { seed: 1, numRuns: 1000 },
  );
});

it.each([
  ['receive', 'recieve', ['swap']],
  ['really', 'realy', ['drop']],
  ['until', 'untill', ['add']],
  ['separate', 'seperate', ['replace']],
  ['service', 'sercive', ['jumble']],
  ['things', 'thigsn', ['jumble']],
  ['gandhi', 'ghandi', ['jumble']],
  ['tab', 'bat', ['replace', 'replace']],
])('explains %s typed as %s', (meant, typed, types) => {
  const edits = [];
  align(meant, typed, edits);
  expect(edits.map(({ type }) => type)).toEqual(types);
});

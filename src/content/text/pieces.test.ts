import { expect, it } from 'vitest';
import { splitPieces } from './pieces.ts';

it.each([
  ['One came. Two did not! "Three" left.', ['One came.', 'Two did not!', '"Three" left.']],
  ['It is approx. five', ['It is approx. five']],
  ['A line that is\nwrapped\nAnother\n\nlast', ['A line that is\nwrapped', 'Another', 'last']],
  ['Run `a. B` now', ['Run `a. B` now']],
  ['Before\n```js\nx. Y\n\nz\n```\nafter', ['Before', 'after']],
  ['Before\n```\nnever closed', ['Before']],
  ['> They wrote. This\n> and that\nMy answer', ['My answer']],
])('cuts %j', (text, pieces) => {
  expect(splitPieces(text).map(({ start, end }) => text.slice(start, end))).toEqual(pieces);
});

it.each([
  ['one huge token', 'x'.repeat(500_000)],
  ['no punctuation', 'and so on '.repeat(50_000)],
  ['only inline code', '`a b` '.repeat(50_000)],
])('keeps pieces short in %s', (_, text) => {
  expect(Math.max(...splitPieces(text).map(({ from, to }) => to - from))).toBeLessThanOrEqual(3200);
});

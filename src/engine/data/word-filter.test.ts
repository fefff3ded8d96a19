import { expect, it } from 'vitest';
import { filterHas, filterOf } from './word-filter.ts';

const strings = (prefix, count) => Array.from({ length: count }, (_, i) => prefix + (7919 * i).toString(36));

it('has each of its words, and takes hardly any other string for one', () => {
  const words = strings('word', 20_000);
  const filter = filterOf(new Set(words));
  expect(words.every((word) => filterHas(filter, word))).toBe(true);
  expect(strings('slip', 200_000).filter((other) => filterHas(filter, other)).length).toBeLessThan(10);
});

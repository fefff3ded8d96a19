import { expect, it } from 'vitest';
import { hashWeights, SharedWeights } from './shared-weights.ts';

it.each([0, 1, 2, 4096])('gives each of %i names its weight, and other names none', (count) => {
  const names = Array.from({ length: count }, (_, i) => `drop ${i.toString(36)} before e`);
  const weights = new SharedWeights(hashWeights(Object.fromEntries(names.map((name, i) => [name, i + 0.5]))));
  expect(names.map((name) => weights.of(name))).toEqual(names.map((_, i) => i + 0.5));
  expect(['', 'constructor', ...names.map((name) => `${name}r`)].filter((name) => weights.of(name) !== 0)).toEqual([]);
});

import { expect, it } from 'vitest';
import { loadCompiledEngine } from '../tools/load-engine.ts';
import { applyFindings } from './index.ts';

const engine = loadCompiledEngine();

it.each([
  ['He stuck his tung out at me.', 'He stuck his tongue out at me.'],
  ['They sailed their yot across the bay.', 'They sailed their yacht across the bay.'],
  ['She sings in the church kwire.', 'She sings in the church choir.'],
  ['I have a bad stumuk today.', 'I have a bad stomach today.'],
  ['Ships cross the oshun every day.', 'Ships cross the ocean every day.'],
  ['The two puppys were asleep.', 'The two puppies were asleep.'],
])('hears the word in "%s"', (typed, meant) => {
  expect(applyFindings(typed, engine.check(typed))).toBe(meant);
});

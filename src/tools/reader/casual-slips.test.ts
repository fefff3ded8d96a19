import { expect, it } from 'vitest';
import { tokenize } from '../../engine/index.ts';
import { compiledLanguage } from '../load-engine.ts';
import { mayHaveSlip } from './casual-slips.ts';

const { lexicon, trigrams } = compiledLanguage(false);

it.each([
  ["The town has it's own museum.", 'The town has its own museum.'],
  ['I think its a fine film.', "I think it's a fine film."],
  ['Glad that your going too.', "Glad that you're going too."],
  ['They will loose the game.', 'They will lose the game.'],
  ['We dont know yet.', "We don't know yet."],
])('keeps %j from the reader, and not its corrected copy', (typed, meant) => {
  expect(mayHaveSlip(tokenize(typed), lexicon, trigrams)).toBe(true);
  expect(mayHaveSlip(tokenize(meant), lexicon, trigrams)).toBe(false);
});

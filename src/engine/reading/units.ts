/** A unit after its number is no slip, however near a word it is: `20 mmol`, `5 mg/dl`. */
import { UNITS } from '../text/classes.ts';
import { settle, type Word } from './word.ts';

export function isUnitOfNumber(words: readonly Word[], at: number): boolean {
  if (!UNITS.has(words[at]?.key ?? '')) return false;
  return words[at - 1]?.type === 'number' || (words[at - 1]?.key === '/' && isUnitOfNumber(words, at - 2));
}

export function settleUnits(words: readonly Word[]): void {
  words.forEach((word, at) => {
    if (word.doubtful && word.text === word.key && isUnitOfNumber(words, at)) settle(word);
  });
}

/** A letter or a Roman numeral that labels something is right in lower case: `(b)`, `(vi)`, `p. 12`, `page xiv`, `n+1`. */
import { settle, type Word } from './word.ts';

/** `i` alone is left to `letter-i.ts`. */
export const NUMERAL = /^(?=..)x{0,3}(?:i[xv]|v?i{0,3})$/;
const BEFORE_A_NUMERAL = /^(?:pages?|items?|clauses?|paragraphs?)$/;

const OPERATOR = /^[+=<>^]$/;

function touchesOperator(words: readonly Word[], at: number): boolean {
  const [before, { start, end }, after] = [words[at - 1], words[at]!, words[at + 1]];
  // A plus needs nothing after it in a grade, a blood group or a reviewer's `r+`.
  const isBefore =
    after?.start === end && OPERATOR.test(after.key) && (after.key === '+' || words[at + 2]?.start === after.end);
  return isBefore || (before?.end === start && OPERATOR.test(before.key) && words[at - 2]?.end === before.start);
}

function isLabel(words: readonly Word[], at: number): boolean {
  const { key, type, shouted } = words[at]!;
  if (type !== 'word' || shouted) return false;
  const isNumeral = NUMERAL.test(key);
  if (!isNumeral && (key.length !== 1 || key === 'i')) return false;
  const before = words[at - 1]?.key ?? '';
  const after = words[at + 1]?.key;
  if (after === ')' && (before === '(' || at === 0)) return true;
  if (isNumeral) return BEFORE_A_NUMERAL.test(before);
  return touchesOperator(words, at) || (after === '.' && (at === 0 || words[at + 2]?.type === 'number'));
}

export function settleLabels(words: readonly Word[]): void {
  words.forEach((word, at) => {
    if (isLabel(words, at)) settle(word);
  });
}

/** Tells the letter `i`, as an index or a numeral, from the pronoun without its capital. */
import { NO_WORD, type Trigrams } from '../data/trigrams.ts';
import { settle, type Word } from './word.ts';

const NAMES_A_LETTER =
  /^(?:an|the|every|each|any|letters?|index|indices|variable|counter|positions?|rows?|columns?|elements?|items?|steps?|nodes?|vertex|increments?|decrements?|of|to|at|by|over|from|dot|dotted|[=+*<>[])$/;
/** These verbs never follow the pronoun, so in `i equals` the `i` is a letter. */
const THIRD_PERSON = /^(?:is|has|does|doesn't|isn't|[a-z]{2,}[^su']s)$/;
const NO_VERB = /^(?:was|always|sometimes|perhaps|besides|nowadays|afterwards|.*'s)$/;
const SIGN = /^[=+*<>\]≤≥]/;
const REACH = 3;

function isLetter(at: number, words: readonly Word[], trigrams: Trigrams): boolean {
  const [before, after] = [words[at - 1], words[at + 1]];
  if (after && (SIGN.test(after.key) || (after.key === ')' && (at === 0 || before?.key === '(')))) return true;
  if (after && !after.doubtful && THIRD_PERSON.test(after.key) && !NO_VERB.test(after.key)) return true;
  if (before?.key === 'for' && after?.key === 'in') return true;
  if (words.slice(Math.max(0, at - REACH), at + REACH + 1).some(({ key }) => key === 'j' || key === 'ii')) return true;
  // In `the row i sat in`, a word follows that often follows the pronoun.
  const { modelWord, after1 } = words[at]!;
  const goesOnAsPronoun = after?.type === 'word' && after1 !== NO_WORD && trigrams.fit(NO_WORD, modelWord, after1) > 0;
  const endsListOfLetters =
    before?.key === ',' && /^[b-hj-z]$/.test(words[at - 2]?.key ?? '') && after?.type !== 'word';
  return endsListOfLetters || (!goesOnAsPronoun && before !== undefined && NAMES_A_LETTER.test(before.key));
}

export function settleLetterI(words: readonly Word[], trigrams: Trigrams): void {
  words.forEach((word, at) => {
    if (word.text === 'i' && isLetter(at, words, trigrams)) settle(word);
  });
}

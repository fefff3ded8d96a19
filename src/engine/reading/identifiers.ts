/** Names of programs, packages and options that stand in prose with no backticks around them. */
import { Flag } from '../data/lexicon-format.ts';
import type { Sentence } from './sentence.ts';
import { isWord } from './word.ts';

const JOINS_BEFORE = /^(?:[-/]|!!)$/;
const JOINS_AFTER = /^[-/(]$/;

/** Part of `tar-stream`, `man(5)` or `!!null`, or the label `html:`. */
export function isJoined(at: number, { words }: Sentence): boolean {
  const [before, word, after] = [words[at - 1], words[at]!, words[at + 1]];
  return (
    (before?.end === word.start && JOINS_BEFORE.test(before.key)) ||
    (after?.start === word.end && JOINS_AFTER.test(after.key)) ||
    (after?.key === ':' && at === 0)
  );
}

/** The only word between two marks of emphasis, as documents write a parameter: `_url_`. */
export function isEmphasised(at: number, { words, passage }: Sentence): boolean {
  const { start, end, key } = words[at]!;
  const mark = passage.text.charAt(end);
  return key.length > 1 && start > passage.start && (mark === '_' || mark === '*') && passage.text[start - 1] === mark;
}

/** All the text of a link, or all that stands in square brackets, which is often a program's name. */
export function isBracketed(at: number, { words, passage }: Sentence): boolean {
  const { start, end } = words[at]!;
  return start > passage.start && passage.text[start - 1] === '[' && passage.text[end] === ']';
}

/** A word in lower case may be one if it is joined, is all of a heading, an item or a cell, or is a tool that opens its sentence. */
export function mayBeIdentifier(at: number, sentence: Sentence): boolean {
  const { shape, shouted, opens, doubtful, flags } = sentence.words[at]!;
  if (shape !== 'lower' || shouted) return false;
  if (isJoined(at, sentence) || (sentence.prose.isItem && sentence.words.filter(isWord).length === 1)) return true;
  return opens && doubtful && (flags & (Flag.package | Flag.softwareTerm)) !== 0;
}

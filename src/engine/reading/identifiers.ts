/** Names of programs, packages and options that stand in prose with no backticks around them. */
import { Flag } from '../data/lexicon-format.ts';
import { PROGRAMS, PROGRAMS_AND_WORDS } from '../structure/lines/shell.ts';
import { BUILT_IN_ABBREVIATIONS } from '../text/abbreviations.ts';
import { stemOf } from './mentions.ts';
import type { Sentence } from './sentence.ts';
import { isWord, type Word } from './word.ts';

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

const OPENS_IDENTIFIER = /[./@`]/;

/** Its passage has it in an address or as code too, as a badge has its service's name. */
export function isNamedInCode({ key, start }: Word, { passage, prose }: Sentence): boolean {
  const text = passage.text.slice(passage.start, prose.passage.end);
  for (let at = text.indexOf(key); at >= 0; at = text.indexOf(key, at + 1)) {
    const isWhole = OPENS_IDENTIFIER.test(text.charAt(at - 1)) && !/[a-z]/.test(text.charAt(at + key.length));
    if (isWhole && passage.start + at !== start) return true;
  }
  return false;
}

const OPENS_WITH_COMMAND = /(?:^|[\r\n])[ \t]*\/[a-z][\w-]* .*$/;

/** Its line opens with a chat's command, so it may be a nickname, a channel or a label: `/msg sam`. */
export const isArgument = ({ start }: Word, { passage }: Sentence): boolean =>
  OPENS_WITH_COMMAND.test(passage.text.slice(passage.start, start));

/** An option follows it, as in `split --number`. */
const takesOption = ({ end }: Word, { passage }: Sentence): boolean =>
  /^ +(?:\[?--?|\+'?%)\w/.test(passage.text.slice(end, end + 8));

/** In log10 of probability. A first word this common is seldom a name or a program: `thanks` and `find`, but not `tar`. */
export const COMMON_OPENER = -4.3;

function mayBeTool({ key, flags, doubtful, frequency }: Word): boolean {
  const isInAList = (flags & (Flag.package | Flag.softwareTerm)) !== 0 || PROGRAMS_AND_WORDS.has(stemOf(key));
  return isInAList && (doubtful || (frequency < COMMON_OPENER && !BUILT_IN_ABBREVIATIONS.has(key)));
}

/**
 * A word in lower case may be one if it is a well-known program, is joined, takes an option, is all of a heading, an
 * item or a cell, or is a tool that opens its sentence.
 */
export function mayBeIdentifier(at: number, sentence: Sentence): boolean {
  const word = sentence.words[at]!;
  if (word.shape !== 'lower' || word.shouted) return false;
  if (PROGRAMS.has(stemOf(word.key)) || isJoined(at, sentence) || takesOption(word, sentence)) return true;
  return (sentence.prose.isItem && sentence.words.filter(isWord).length === 1) || (word.opens && mayBeTool(word));
}

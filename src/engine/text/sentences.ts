import { takesDot } from '../structure/stops.ts';
import { UNITS } from './classes.ts';
import type { Token } from './tokenize.ts';

/** A longer sentence is cut, which bounds the work on text that has no punctuation. */
const LONGEST_SENTENCE = 200;

const END_MARK = /^[.!?…]/;
const CLOSER = /^["'”’)\]]$/;
/** After one of these, a line was only wrapped, though the next starts with a name. */
const UNFINISHED = /^(?:the|an|and|or|of|by|from|than|as)$/;
const CAPITAL = /^\p{Lu}/u;

export const isEndMark = (token: Token | undefined): boolean => token?.type === 'mark' && END_MARK.test(token.text);

export const isCloser = (token: Token, previous: Token): boolean =>
  token.start === previous.end && CLOSER.test(token.text);

/** The index of the token before `index`, looking past closing quotes and brackets. */
export function lastBefore(tokens: readonly Token[], index: number): number {
  let last = index - 1;
  while (last > 0 && index - last < 4 && isCloser(tokens[last]!, tokens[last - 1]!)) last--;
  return last;
}

/** Whether the dot at `at` may belong to the word before it: `approx.`, `J.`, `e.g.`, `12 in.` */
function isAbbreviationDot(tokens: readonly Token[], at: number): boolean {
  const word = tokens[at - 1];
  if (!word || word.type === 'mark') return false;
  if (word.type === 'number') return /^[\d.]+(?:in|ft|oz|lbs?)$/.test(word.key);
  return takesDot(word.key) || (tokens[at - 2]?.type === 'number' && (word.key === 'in' || UNITS.has(word.key)));
}

function endsBefore(text: string, tokens: readonly Token[], index: number): boolean {
  const next = tokens[index]!;
  const previous = tokens[index - 1]!;
  if (previous.type === 'word' && next.start - previous.end === 1 && text[previous.end] === ' ') return false;
  if (isCloser(next, previous)) return false;
  const breaks = text.slice(previous.end, next.start).split(/\r\n|[\n\r\u2029]/, 3).length - 1;
  if (
    breaks > 1 ||
    (breaks === 1 && !UNFINISHED.test(previous.key) && (CAPITAL.test(next.text) || next.type === 'mark'))
  )
    return true;

  const last = lastBefore(tokens, index);
  const mark = tokens[last]!;
  if (!isEndMark(mark) || /^[,;:]/.test(next.text)) return false;
  // The mark belongs to the word after it in `!important` and `?page`.
  const opensWord = mark.end === next.start && last > 0 && tokens[last - 1]!.end < mark.start;
  if (opensWord && /^[!?]/.test(mark.text) && !CAPITAL.test(next.text)) return false;
  // The dot of `etc.` serves as a full stop too.
  if (mark.text === '.')
    return !isAbbreviationDot(tokens, last) || (tokens[last - 1]!.key === 'etc' && /^\p{Lu}\p{Ll}/u.test(next.text));
  // A quoted question may go on (“Why?” she asked), and so may a sentence that trails off.
  const mayGoOn = last < index - 1 || !/[!?]/.test(mark.text);
  return !mayGoOn || CAPITAL.test(next.text);
}

export function splitSentences(text: string, tokens: readonly Token[]): Token[][] {
  const sentences: Token[][] = [];
  let start = 0;
  for (let index = 1; index <= tokens.length; index++) {
    if (index === tokens.length || index - start >= LONGEST_SENTENCE || endsBefore(text, tokens, index)) {
      sentences.push(tokens.slice(start, index));
      start = index;
    }
  }
  return sentences;
}

import { DOTTED } from './classes.ts';
import type { Token } from './tokenize.ts';

/** A longer sentence is cut, which bounds the work on text that has no punctuation. */
const LONGEST_SENTENCE = 200;

const END_MARK = /^[.!?…]/;
const CLOSER = /^["'”’)\]]$/;
const CAPITAL = /^\p{Lu}/u;

export const isEndMark = (token: Token | undefined): boolean => token?.type === 'mark' && END_MARK.test(token.text);

export const isCloser = (token: Token, previous: Token): boolean =>
  token.start === previous.end && CLOSER.test(token.text);

/** Whether the dot after this token may belong to it: `approx.`, `J.`, `e.g.` */
function takesDot({ type, key }: Token): boolean {
  if (type === 'verbatim') return /^\W*(\p{L}{1,2}\.)+\p{L}{1,2}$/u.test(key);
  return type === 'word' && ((key.length === 1 && key !== 'u') || DOTTED.has(key));
}

function endsBefore(text: string, tokens: readonly Token[], index: number): boolean {
  const next = tokens[index]!;
  let last = index - 1;
  if (tokens[last]!.type === 'word' && next.start - tokens[last]!.end === 1 && text[next.start - 1] === ' ')
    return false;
  if (isCloser(next, tokens[last]!)) return false;
  const breaks = text.slice(tokens[last]!.end, next.start).split(/\r\n|[\n\r\u2029]/, 3).length - 1;
  if (breaks > 1 || (breaks === 1 && (CAPITAL.test(next.text) || next.type === 'mark'))) return true;

  while (last > 0 && index - last < 4 && isCloser(tokens[last]!, tokens[last - 1]!)) last--;
  const mark = tokens[last]!;
  if (!isEndMark(mark) || /^[,;:]/.test(next.text)) return false;
  if (mark.text === '.') return last === 0 || breaks === 1 || !takesDot(tokens[last - 1]!);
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

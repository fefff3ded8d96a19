/**
 * Cuts a text at white space, then cuts each chunk that is prose into words, numbers and marks.
 * `(don't!)` gives `(`, `don't`, `!`, `)`, while `https://a.example/teh,` gives one verbatim token and a comma.
 */
import type { Span } from '../types.ts';
import { fold } from './fold.ts';
import { codeEnd, verbatimStart } from './verbatim.ts';

export interface Token extends Span {
  readonly text: string;
  /** The text, folded. */
  readonly key: string;
  /** A number is anything with a digit, such as `3rd`. Words in other scripts and emoji are verbatim. */
  readonly type: 'word' | 'number' | 'verbatim' | 'mark';
}

const LONGEST_CHUNK = 300;
const LONGEST_WORD = 48;

const CHUNK = /`|[^\s`]+/g;
const PLAIN = /^[A-Za-z]+(?:'[a-z]+)?[.,!?]?$/;
const CLOSING_MARKS = /[.,;:!?)\]"'”’]{1,8}$/;
const PIECE = new RegExp(
  [
    String.raw`(?<slashed>(?<![\p{L}/])(?:[a-z]\/(?:[a-z]|out|in)|w\/)(?![\p{L}\p{N}/]))`,
    String.raw`(?<optional>(?<=\p{L})\((?:s|es|e?d|ing|ies|ren)\))`,
    String.raw`(?<word>[\p{L}\p{N}](?:[\p{L}\p{N}\p{Grapheme_Extend}\p{M}\p{Emoji_Modifier}\u200d]|[\u00ad\u2060'’ʼ´](?=\p{L})|(?<=\d)[.,:](?=\d))*)`,
    String.raw`(?<emoji>\p{Extended_Pictographic}[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{M}\u200d]*)`,
    String.raw`(?:[.!?…]+|-+|.)[\p{Grapheme_Extend}\p{M}\p{Emoji_Modifier}\u200d]*`,
  ].join('|'),
  'gisu',
);
const LATIN = /^[\p{Script=Latin}\p{M}\u00ad\u2060'’ʼ´]+$/u;

function typeOf({ groups = {} }: RegExpExecArray): Token['type'] {
  const { slashed, optional, word, emoji } = groups;
  if (slashed !== undefined) return 'word';
  if (word === undefined) return (optional ?? emoji) === undefined ? 'mark' : 'verbatim';
  if (/\p{N}/u.test(word)) return 'number';
  return word.length <= LONGEST_WORD && LATIN.test(word) ? 'word' : 'verbatim';
}

function token(text: string, start: number, type: Token['type']): Token {
  return { start, end: start + text.length, text, key: fold(text), type };
}

function pushPieces(prose: string, start: number, tokens: Token[]): void {
  for (const piece of prose.matchAll(PIECE)) tokens.push(token(piece[0], start + piece.index, typeOf(piece)));
}

function pushChunk(chunk: string, start: number, tokens: Token[]): void {
  if (chunk.length <= LONGEST_WORD && PLAIN.test(chunk)) {
    const letters = chunk.charCodeAt(chunk.length - 1) < 65 ? chunk.length - 1 : chunk.length;
    const text = chunk.slice(0, letters);
    tokens.push({ start, end: start + letters, text, key: text.toLowerCase(), type: 'word' });
    if (letters < chunk.length) tokens.push(token(chunk.slice(letters), start + letters, 'mark'));
    return;
  }
  const from = chunk.length > LONGEST_CHUNK ? 0 : verbatimStart(chunk);
  if (from < 0) return pushPieces(chunk, start, tokens);
  const closing = CLOSING_MARKS.exec(chunk.slice(-8))?.[0].length ?? 0;
  const to = Math.max(from + 1, chunk.length - closing);
  pushPieces(chunk.slice(0, from), start, tokens);
  tokens.push(token(chunk.slice(from, to), start + from, 'verbatim'));
  pushPieces(chunk.slice(to), start + to, tokens);
}

/** The tokens from `start` on. Stops at the first white space after `limit` of them. */
export function tokenize(text: string, start = 0, limit = Infinity): Token[] {
  const tokens: Token[] = [];
  CHUNK.lastIndex = start;
  for (let chunk = CHUNK.exec(text); chunk && tokens.length < limit; chunk = CHUNK.exec(text)) {
    const end = chunk[0] === '`' ? codeEnd(text, chunk.index) : -1;
    if (end < 0) pushChunk(chunk[0], chunk.index, tokens);
    else {
      tokens.push(token(text.slice(chunk.index, end), chunk.index, 'verbatim'));
      CHUNK.lastIndex = end;
    }
  }
  return tokens;
}

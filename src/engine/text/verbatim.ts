/** Tells which stretches of a text are not prose: links, addresses, mentions, paths, identifiers and code. */
import { EXTENSIONS } from './classes.ts';

const LONGEST_INLINE_CODE = 400;

const LINK = /[a-z][a-z\d+]{1,15}:\/\/|\bwww\.|\bmailto:/i;
const ADDRESS = /[\p{L}\p{N}._%+-]*[@#][\p{L}\p{N}_]|^\$[a-z]/iu;
const PATH = /^[("'[]*(?:~|\.{1,2})?\/\w|\\\w|\w\/\w+\/\w+\/|^[ru]\/\w{3}/;
const CODE =
  /\w_|_\w|\w=|=\w|\w\(\)|\w\([^)]*$|\w::\w|\w->\w|<\/?[a-z]|^--?[a-z]|[{}]|&#?\w+;|%[\da-f]{2}|\w\*+\w|^:\w+:$|^[:;]-?[a-z]$/i;
const DOT_INSIDE = /([\p{L}\p{N}]*)(?<!\.)\.([\p{L}][\p{L}\p{N}]*)/gu;

/** `notes.txt`, `e.g.` and `user.name` are one thing. `done.Then` is two sentences. */
function isDottedName(chunk: string): boolean {
  for (const [, left = '', right = ''] of chunk.matchAll(DOT_INSIDE)) {
    const startsSentence = /^(\p{Lu}\p{Ll}+|I)$/u.test(right) && left.length > 1;
    if (!startsSentence || (right.length > 2 && EXTENSIONS.has(right.toLowerCase()))) return true;
  }
  return false;
}

/** Where the part to leave alone starts in a run of non-spaces, or -1 if it is all prose. */
export function verbatimStart(chunk: string): number {
  const marked = LINK.exec(chunk) ?? ADDRESS.exec(chunk);
  if (marked) return marked.index;
  return PATH.test(chunk) || CODE.test(chunk) || isDottedName(chunk) ? 0 : -1;
}

/** The end of the Markdown code span or fence that opens at `start`, or -1. An unclosed fence runs to the end. */
export function codeEnd(text: string, start: number): number {
  if (text.startsWith('```', start)) {
    const close = text.indexOf('```', start + 3);
    return close < 0 ? text.length : close + 3;
  }
  // A backtick that is closed by a quote mark is an opening quote.
  const span = /^(``?)[^`\n]*[^`\s]\1(?!\p{L}{2})/u.exec(text.slice(start, start + LONGEST_INLINE_CODE));
  return span ? start + span[0].length : -1;
}

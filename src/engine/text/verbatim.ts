/** Tells which runs of non-spaces are not prose: links, addresses, mentions, paths, identifiers and encoded data. */
import { EXTENSIONS } from './classes.ts';

const LINK = /[a-z][a-z\d+]{1,15}:\/\/|\bwww\.|\bmailto:|\b(?:doi|urn|tel|arxiv|isbn):[\w+]/i;
const ADDRESS = /(?:[\p{L}\p{N}._%+-]+')?[\p{L}\p{N}._%+-]*[@#][\p{L}\p{N}_]|^\$[a-z]/iu;
const PATH = /^[("'[]*(?:~|\.{1,2})?\/\w|\\\w|\w\/\w+\/\w+\/|^[ru]\/\w{3}/;
const CODE =
  /\w_|_\w|\w=|=\w|\w\(\)|\w\([^)]*$|\w::\w|\w->\w|<\/?[a-z]|^--?[a-z]|[{}]|&#?\w+;|%[\da-f]{2}|\w\*+\w|^:\w+:$|^[:;]-?[a-z]$/i;
const CODE_POINT = /\bU\+[\dA-F]{4}/;
const EMOTICON = /^(?:[xX]D+|D:|[oO]\.[oO])[.,!?]*$/;
const ENCODED = /^(?=.*\d.*\d)(?=.*[a-z][A-Z\d].*[a-z][A-Z\d])[A-Za-z\d+/]{20,}={0,2}[.,]?$/;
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
  return [PATH, CODE, CODE_POINT, EMOTICON, ENCODED].some((pattern) => pattern.test(chunk)) || isDottedName(chunk)
    ? 0
    : -1;
}

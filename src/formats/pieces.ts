/**
 * Cuts a long text into pieces that can be checked one by one, so that a caller can show progress and stop.
 * A cut goes at the best break in reach: a blank line, a sentence's end, a line end, a space. It never falls in
 * fenced code, since the second half would be read as prose.
 */

export interface Piece {
  readonly start: number;
  readonly text: string;
}

const BREAKS = [/(?:\r\n|\r(?!\n)|\n)[ \t]*(?:\r\n?|\n)/g, /[.!?]["'”’)]?\s+(?=\p{Lu})/gu, /\r\n?|\n/g, /\s/g];
const FENCED_CODE = /```[^]*?(?:```|$)/g;

/** The pieces in order. Code blocks and unbroken tokens longer than `limit` are in none: they hold no prose. */
export function* splitIntoPieces(text: string, limit: number): Generator<Piece> {
  const fences = text.matchAll(FENCED_CODE);
  let fence = fences.next().value;
  let start = 0;
  while (text.length - start > limit) {
    const endsInLineEnd = text.startsWith('\r\n', start + limit - 1);
    const length = lastBreak(text.slice(start, start + limit - Number(endsInLineEnd)));
    const cut = length > 0 ? start + length : nextSpace(text, start + limit - 1);
    while (fence && fence.index + fence[0].length <= cut) fence = fences.next().value;
    let end = cut;
    if (fence && fence.index < cut) end = fence.index > start ? fence.index : fence.index + fence[0].length;
    if (end - start <= limit) yield { start, text: text.slice(start, end) };
    start = end;
  }
  if (start < text.length) yield { start, text: text.slice(start) };
}

/** The offset after the best break, or 0. Only a space may make a piece less than a quarter full. */
function lastBreak(window: string): number {
  let end = 0;
  for (const pattern of BREAKS) {
    for (const match of window.matchAll(pattern)) end = match.index + match[0].length;
    if (end > window.length / 4) break;
  }
  return end;
}

function nextSpace(text: string, from: number): number {
  const space = /\s/g;
  space.lastIndex = from;
  return space.exec(text)?.index ?? text.length;
}

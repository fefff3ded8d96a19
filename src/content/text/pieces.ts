/*
 * Cuts a field's text into the pieces that are checked, and remembered, one by one.
 *
 * The engine takes a piece's first word for the start of a sentence, so a piece ends only at a blank line, or before
 * a capital that follows an end mark or a line break. `approx. five` and a wrapped line stay whole. A run that is
 * still too long is cut between words, and each part is sent with a margin of its neighbours' text. Findings in the
 * margin are dropped, the false capital at its start among them.
 */
import type { Span } from '../../protocol/index.ts';
import { firstIndex } from './search.ts';

/** `start` to `end` is what the piece answers for. `from` to `to` is what is sent: that, and any margins. */
export interface Piece extends Span {
  readonly from: number;
  readonly to: number;
}

const LONGEST = 800;
const SHORTEST = 200;
const MARGIN = 60;

const FENCED_CODE = /^[ \t]*(?<fence>```|~~~)[^`\n]*$[^]*?(?:^[ \t]*\k<fence>.*|(?![^]))/;
const QUOTED_LINE = /^(?<quote>>).*/;
const INLINE_CODE = /(?<inline>`[^`\n]{1,300}`)/;
const GAP = /\n[ \t\r]*\n|(?:[.!?…]["'”’)\]]{0,3}[ \t\u00a0]|\n)[ \t\u00a0]*(?=["'“‘(]?\p{Lu})/u;
const LANDMARK = new RegExp([FENCED_CODE, QUOTED_LINE, INLINE_CODE, GAP].map(({ source }) => source).join('|'), 'gmu');

export function splitPieces(text: string): Piece[] {
  const pieces: Piece[] = [];
  let start = 0;
  let code: Span[] = [];
  for (const match of text.matchAll(LANDMARK)) {
    const end = match.index + match[0].length;
    if (match.groups?.inline) {
      code.push({ start: match.index, end });
      continue;
    }
    addRun(pieces, text, trim(text, start, match.groups?.fence || match.groups?.quote ? match.index : end), code);
    start = end;
    code = [];
  }
  addRun(pieces, text, trim(text, start, text.length), code);
  return pieces;
}

/** A stretch around the span that splits into the same pieces alone as it does within the text. */
export function paragraphsAround(text: string, { start, end }: Span): Span {
  const next = text.indexOf('\n\n', end);
  return { start: Math.max(0, text.lastIndexOf('\n\n', start - 2)), end: next < 0 ? text.length : next };
}

/** Only a fence of code reaches across a blank line. */
export function mayHaveFence(text: string): boolean {
  return text.includes('```') || text.includes('~~~');
}

/** The piece without the word that is being typed at its end, so that it stays the same until that is finished. */
export function withoutLastWord(text: string, piece: Piece, word: Span): Piece {
  if (word.end < piece.to || word.start >= piece.to) return piece;
  const to = trim(text, piece.from, Math.max(piece.from, word.start)).end;
  return { ...piece, to, end: Math.min(piece.end, to) };
}

function addRun(pieces: Piece[], text: string, run: Span, code: readonly Span[]): void {
  for (let start = run.start; start < run.end;) {
    const isCut = (at: number): boolean =>
      isSpace(text, at - 1) && !isSpace(text, at) && (code[firstIndex(code, ({ end }) => end > at)]?.start ?? at) >= at;
    const cutFrom = (at: number, step: 1 | -1): number => {
      while (at > run.start && at < run.end && !isCut(at)) at += step;
      return Math.min(Math.max(at, run.start), run.end);
    };

    const end =
      run.end - start <= LONGEST ? run.end : (steadiestCut(text, start, isCut) ?? cutFrom(start + SHORTEST, 1));
    // Only a huge token reaches these bounds, and that is no prose.
    const from = Math.max(cutFrom(start - MARGIN, -1), start - LONGEST);
    const to = Math.min(cutFrom(end + MARGIN, 1), end + LONGEST);
    pieces.push({ start, end: Math.min(end, start + 2 * LONGEST), from, to: Math.min(to, start + 3 * LONGEST) });
    start = end;
  }
}

/** Picks by a hash of the words there, not by position, so that an edit does not move all the cuts after it. */
function steadiestCut(text: string, start: number, isCut: (at: number) => boolean): number | undefined {
  let best: number | undefined;
  let lowest = Infinity;
  for (let at = start + SHORTEST; at < start + LONGEST; at++) {
    if (!isCut(at)) continue;
    let hash = 0;
    for (let index = at - 12; index < at; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
    if (hash < lowest) [best, lowest] = [at, hash];
  }
  return best;
}

function trim(text: string, start: number, end: number): Span {
  while (start < end && isSpace(text, start)) start++;
  while (start < end && isSpace(text, end - 1)) end--;
  return { start, end };
}

function isSpace(text: string, at: number): boolean {
  const unit = text.charCodeAt(at);
  return unit <= 0x20 || unit === 0xa0;
}

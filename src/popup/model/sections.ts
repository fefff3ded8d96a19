import { splitIntoPieces } from '../../formats/pieces.ts';
import type { Span } from '../../protocol/index.ts';

const SECTION_LENGTH = 4_000;

/** A stretch of the text that is drawn as a unit, with the changes from index `first` up to `last`. */
export interface Section extends Span {
  readonly first: number;
  readonly last: number;
}

/** Where sections would best end. */
export function sectionEnds(text: string): number[] {
  return [...splitIntoPieces(text, SECTION_LENGTH)].map(({ start }) => start).concat(text.length);
}

/** Covers the text, and moves an end that would cut a change in two. */
export function sectionsOf(ends: readonly number[], changes: readonly Span[]): Section[] {
  const sections: Section[] = [];
  let start = 0;
  let last = 0;
  for (let end of ends) {
    const first = last;
    for (let change = changes[last]; change && (change.start < end || change.end === end); change = changes[++last]) {
      end = Math.max(end, change.end);
    }
    if (end <= start && last === first) continue;
    sections.push({ start, end, first, last });
    start = end;
  }
  return sections;
}

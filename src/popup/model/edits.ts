import type { Span } from '../../protocol/index.ts';

/** The span of an old text that was replaced, and the length of what took its place. */
export interface Edit extends Span {
  readonly length: number;
}

export function editBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  let kept = 0;
  while (kept < shorter - start && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept++;
  return { start, end: before.length - kept, length: after.length - kept - start };
}

/** Moves spans to their place after the edit, and drops those that it cut into. */
export function mapThrough<Item extends Span>(items: Iterable<Item>, edit: Edit): Item[] {
  const shift = edit.length - (edit.end - edit.start);
  return [...items].flatMap((item) => {
    // A mark that was to be added at the end belongs there no longer once the text goes on.
    if (item.end <= edit.start) return item.start < edit.start ? [item] : [];
    return item.start >= edit.end ? [{ ...item, start: item.start + shift, end: item.end + shift }] : [];
  });
}

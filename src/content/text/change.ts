import type { Span } from '../../protocol/index.ts';

/** One edit: the old text's span from `start` to `end` became `inserted`. */
export interface Change extends Span {
  readonly inserted: string;
}

/** Whole blocks are compared natively, which is many times faster than a loop over a long text. */
const BLOCKS = [4096, 256, 16, 1];

/** The smallest single edit that turns one text into the other, without splitting a surrogate pair. */
export function changeBetween(before: string, after: string): Change {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  for (const size of BLOCKS)
    while (head + size <= shorter && before.slice(head, head + size) === after.slice(head, head + size)) head += size;
  if (head > 0 && /[\uD800-\uDBFF]/.test(before.charAt(head - 1))) head--;

  let tail = 0;
  for (const size of BLOCKS) {
    const blockOf = (text: string): string => text.slice(text.length - tail - size, text.length - tail);
    while (head + tail + size <= shorter && blockOf(before) === blockOf(after)) tail += size;
  }
  if (tail > 0 && /[\uDC00-\uDFFF]/.test(before.charAt(before.length - tail))) tail--;

  return { start: head, end: before.length - tail, inserted: after.slice(head, after.length - tail) };
}

/**
 * Always replaces a character with a character. The new text then takes the old one's formatting, and no editor
 * merges the fix with the typing before it into one step of undo.
 */
export function smallestEdit(typed: string, replacement: string): Change {
  const change = changeBetween(typed, replacement);
  // Editors that close brackets would wrap the selection in a lone quotation mark, and not replace it.
  if (change.start < change.end && !/^['"([{]?$/.test(change.inserted)) return change;
  const previous = [...typed.slice(0, change.start)].at(-1) ?? '';
  const [next = ''] = previous ? [] : typed.slice(change.end);
  const widened = { start: change.start - previous.length, end: change.end + next.length };
  return { ...widened, inserted: previous + change.inserted + next };
}

/** By how much the text grew. */
export function growthOf({ start, end, inserted }: Change): number {
  return inserted.length - (end - start);
}

/** Where an offset lies after the change. One inside the replaced text goes to the end of the new text. */
export function mapOffset(offset: number, change: Change): number {
  return offset <= change.start ? offset : Math.max(offset, change.end) + growthOf(change);
}

/** Where an offset lies after several changes, which are in text order. */
export function mapThrough(offset: number, changes: readonly Change[]): number {
  return changes.reduceRight(mapOffset, offset);
}

/** One change that does the work of several, which are in text order, by typing the text between them anew. */
export function joinChanges(text: string, changes: readonly Change[]): Change {
  return changes.reduce((joined, next) => ({
    start: joined.start,
    end: next.end,
    inserted: joined.inserted + text.slice(joined.end, next.start) + next.inserted,
  }));
}

export function shift<Item extends Span>(item: Item, by: number): Item {
  return by === 0 ? item : { ...item, start: item.start + by, end: item.end + by };
}

/** The item where its text lies after the change, or `null` if the change reaches into it. */
export function mapSpan<Item extends Span>(item: Item, change: Change): Item | null {
  if (item.end <= change.start) return item;
  return item.start >= change.end ? shift(item, growthOf(change)) : null;
}

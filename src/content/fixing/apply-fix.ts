import { pause } from '../dom.ts';
import type { Field } from '../fields/field.ts';
import { type Change, changeBetween, shift } from '../text/change.ts';

export interface Fix {
  readonly start: number;
  readonly typed: string;
  readonly replacement: string;
}

/** `stale`: the word had gone, and nothing was tried. `altered`: the editor made something else of it. */
export type Outcome = 'applied' | 'stale' | 'refused' | 'altered';

/** An editor that rejects an edit has put its own text back by then, in milliseconds. */
const SETTLING_TIME = 30;

/** Checks that the word is still there, makes the smallest edit, and reads the result back. */
export async function applyFix(field: Field, fix: Fix, settlingTime = SETTLING_TIME): Promise<Outcome> {
  const { start, typed, replacement } = fix;
  const before = field.read();
  if (!before.startsWith(typed, start)) return 'stale';
  await field.replace(smallestEdit(fix));
  await pause(settlingTime);

  // Only this stretch is compared, since the user may have typed on. Editors differ in how they write white space.
  const next = before.charAt(start + typed.length).trim();
  const after = field.read();
  const reads = (word: string): boolean =>
    squeeze(after.slice(start, start + 2 * word.length + 2)).startsWith(squeeze(word + next));
  if (after === before) return 'refused';
  if (reads(replacement)) return 'applied';
  return reads(typed) ? 'refused' : 'altered';
}

/**
 * Always replaces a character with a character. The new text then takes the old one's formatting, and no editor
 * merges the fix with the typing before it into one step of undo.
 */
export function smallestEdit({ start, typed, replacement }: Fix): Change {
  const change = changeBetween(typed, replacement);
  if (change.start < change.end && change.inserted !== '') return shift(change, start);
  const previous = [...typed.slice(0, change.start)].at(-1) ?? '';
  const [next = ''] = previous ? [] : typed.slice(change.end);
  const widened = { start: change.start - previous.length, end: change.end + next.length };
  return shift({ ...widened, inserted: previous + change.inserted + next }, start);
}

function squeeze(text: string): string {
  return text.replace(/\s+/g, ' ');
}

import { pause } from '../dom.ts';
import type { Field } from '../fields/field.ts';
import { shift, smallestEdit } from '../text/change.ts';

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
  await field.replace(shift(smallestEdit(typed, replacement), start));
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

function squeeze(text: string): string {
  return text.replace(/\s+/g, ' ');
}

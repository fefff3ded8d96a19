import { pause, rootOf } from '../dom.ts';
import type { EditableText, Point } from './editable-text.ts';
import { SLOW_TO_SELECT } from './editors.ts';

/** A drawing that an editor has queued comes before a timer of this many milliseconds. */
const DRAWING_TIME = 10;

/** The selection, if it is in the editable. */
export function selectionIn(editable: HTMLElement): Selection | null {
  // Chromium gives each shadow root a selection of its own.
  const selection = (rootOf(editable) as Partial<Document>).getSelection?.() ?? getSelection();
  return selection && editable.contains(selection.anchorNode) && editable.contains(selection.focusNode)
    ? selection
    : null;
}

export function select(editable: HTMLElement, anchor: Point, focus: Point): void {
  getSelection()?.setBaseAndExtent(anchor.node, anchor.offset, focus.node, focus.offset);
  // The browser's own event comes a task later. A key pressed in between would act on the editor's old selection.
  document.dispatchEvent(new Event('selectionchange'));
  if (editable.matches(SLOW_TO_SELECT)) hintAtSelection(editable);
}

/** Waits until the editor knows the present selection and has drawn it. Before that, it would put any edit there. */
export async function shareSelection(editable: HTMLElement, text: EditableText): Promise<void> {
  for (let moved = true; moved;) {
    const { focusNode, focusOffset } = selectionIn(editable) ?? {};
    const before = text.read();
    hintAtSelection(editable);
    await pause(DRAWING_TIME);
    const now = selectionIn(editable);
    // An editor knows where its own typing leaves the caret.
    moved = text.read() === before && (now?.focusNode !== focusNode || now?.focusOffset !== focusOffset);
  }
}

/** An editor looks at the selection when an input is about to come. */
function hintAtSelection(editable: HTMLElement): void {
  editable.dispatchEvent(new InputEvent('beforeinput', { cancelable: true }));
}

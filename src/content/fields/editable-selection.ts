import { rootOf } from '../dom.ts';
import type { Point } from './editable-text.ts';
import { SELECTION_NEEDS_HINT } from './editors.ts';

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
  if (editable.matches(SELECTION_NEEDS_HINT))
    editable.dispatchEvent(new InputEvent('beforeinput', { cancelable: true }));
}

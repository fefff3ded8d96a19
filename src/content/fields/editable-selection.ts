import { focusedElement, isHtml, listen, pause, rootOf } from '../dom.ts';
import type { EditableText, Point } from './editable-text.ts';
import { SLOW_TO_SELECT } from './editors.ts';

/** How long an editor is given to draw what it has queued, in milliseconds. */
const DRAWING_TIME = 10;

/** The selection, if it is in the editable. */
export function selectionIn(editable: HTMLElement): Selection | null {
  // Chromium gives each shadow root a selection of its own.
  const selection = (rootOf(editable) as Partial<Document>).getSelection?.() ?? getSelection();
  return selection && editable.contains(selection.anchorNode) && editable.contains(selection.focusNode)
    ? selection
    : null;
}

/** The outermost editable element around the node. In a block editor, that is the node's block. */
export function editingHostOf(node: Node): HTMLElement {
  let host = (isHtml(node) ? node : node.parentElement) ?? document.body;
  while (host !== document.body && host.parentElement?.isContentEditable) host = host.parentElement;
  return host;
}

/** Gives the focus to the editable that the node is in, and says whether that took it. */
export function focusAround(node: Node): boolean {
  const host = editingHostOf(node);
  const hasFocus = (): boolean => {
    const focused = focusedElement();
    return !!focused && isHtml(focused) && focused.isContentEditable && editingHostOf(focused) === editingHostOf(host);
  };
  if (!hasFocus()) host.focus({ preventScroll: true });
  return hasFocus();
}

export function select(anchor: Point, focus: Point): void {
  const editable = editingHostOf(focus.node);
  focusAround(editable);
  getSelection()?.setBaseAndExtent(anchor.node, anchor.offset, focus.node, focus.offset);
  // The browser's own event comes a task later. A key pressed in between would act on the editor's old selection.
  document.dispatchEvent(new Event('selectionchange'));
  if (editable.matches(SLOW_TO_SELECT)) hintAtSelection(editable);
}

/** Waits until the editor knows the present selection and has drawn it. Before that, it would put any edit there. */
export async function shareSelection(editable: HTMLElement, text: EditableText): Promise<void> {
  const watching = new AbortController();
  let arrows = 0;
  listen(window, ['keydown'], ({ key }) => key.startsWith('Arrow') && arrows++, watching.signal);
  for (let moved = true; moved;) {
    const { focusNode, focusOffset } = selectionIn(editable) ?? {};
    const before = text.read();
    hintAtSelection(editable);
    // Such an editor moves the caret itself, and shows that late. Until then, the selection is one that it has left.
    for (let seen = -1; seen !== arrows;) {
      seen = arrows;
      await pause(DRAWING_TIME);
      await urgentEvent();
    }
    const now = selectionIn(editable);
    // If the text changed too, the user typed, and the editor knows where that leaves the caret.
    moved = text.read() === before && (now?.focusNode !== focusNode || now?.focusOffset !== focusOffset);
  }
  watching.abort();
}

/**
 * Resolves inside an event that React takes for urgent, as it does a key. React then draws an edit at once. Otherwise
 * it draws a task later, and puts the caret back over whatever Home or End has done in between.
 */
function urgentEvent(): Promise<unknown> {
  return new Promise((onvolumechange) => Object.assign(new Audio(), { onvolumechange, volume: 0 }));
}

/** Makes the editor read the selection now. It does so on any `beforeinput`, even one that asks for nothing. */
function hintAtSelection(editable: HTMLElement): void {
  editable.dispatchEvent(new InputEvent('beforeinput', { cancelable: true }));
}

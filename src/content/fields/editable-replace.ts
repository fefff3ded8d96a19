import { focusedElement, pause } from '../dom.ts';
import { type Change, mapOffset } from '../text/change.ts';
import { select, selectionIn, shareSelection } from './editable-selection.ts';
import type { EditableText, Point } from './editable-text.ts';
import { EDITED_BY_PASTE, SLOW_TO_SELECT, UNDO_NEEDS_HINT } from './editors.ts';
import { holdKeys } from './hold-keys.ts';
import { ANNOUNCES_INSERTION, insertText } from './insert-text.ts';
import { keepScroll } from './keep-scroll.ts';

/** Most editors show an edit within a few microtasks, and no key can come between those. */
const MICROTASKS = 20;
/** How long the others may take, in steps of milliseconds. */
const WAITS = [0, 10, 20, 40, 80, 150];

/** Points the editor at the span, gives it the new text in the way that it listens for, and puts the caret back. */
export async function replaceInEditable(editable: HTMLElement, text: EditableText, change: Change): Promise<void> {
  if (focusedElement() !== editable) editable.focus({ preventScroll: true });
  const keepsSelection = editable.matches(SLOW_TO_SELECT);
  if (keepsSelection) {
    const upToSpanEnd = text.read().slice(0, change.end);
    await shareSelection(editable, text);
    if (!text.read().startsWith(upToSpanEnd)) return;
  }
  const before = text.read();
  const range = text.rangeOf(change);
  if (!range || !editable.contains(focusedElement())) return;

  const restoreScroll = keepScroll(editable);
  const restoreSelection = keepSelection(editable, text, change);
  let restored = false;
  const restore = (): void => {
    if (restored) return;
    restored = true;
    restoreSelection(text.read().length - before.length, text.read() !== before);
    restoreScroll();
  };
  const held = holdKeys(() => {
    restore();
    const keys = held.take();
    if (keys) void insert(editable, text, keys);
  });
  try {
    const { startContainer, startOffset, endContainer, endOffset } = range;
    endUndoStep(editable);
    if (!keepsSelection) {
      select(editable, { node: startContainer, offset: startOffset }, { node: endContainer, offset: endOffset });
    }
    await insert(editable, text, change.inserted, keepsSelection ? range : undefined);
    restore();
    endUndoStep(editable);
    for (let keys = held.take(); keys; keys = held.take()) await insert(editable, text, keys);
  } finally {
    held.release();
  }
}

/** Replaces the target, or else the selection, and waits until that shows. */
async function insert(editable: HTMLElement, text: EditableText, data: string, target?: Range): Promise<void> {
  const before = text.read();
  if (editable.matches(EDITED_BY_PASTE)) paste(editable, data);
  else type(editable, data, target);
  // All of them, since an editor may still move the caret after it has changed the text.
  for (let turn = 0; turn < MICROTASKS; turn++) await Promise.resolve();
  for (const wait of WAITS) {
    if (text.read() !== before) return;
    await pause(wait);
  }
}

function endUndoStep(editable: HTMLElement): void {
  if (!editable.matches(UNDO_NEEDS_HINT)) return;
  editable.dispatchEvent(new InputEvent('input', { inputType: 'insertReplacementText', bubbles: true }));
}

/** As a key does: an editor that cancels `beforeinput` makes the edit itself, and any other watches the browser's. */
function type(editable: HTMLElement, data: string, target?: Range): void {
  const selection = selectionIn(editable);
  if (!selection) return;
  // An editor that heard of one edit twice would make it twice.
  if (!target && ANNOUNCES_INSERTION) return insertText(data);
  const targetRanges = [new StaticRange(target ?? selection.getRangeAt(0))];
  const init = { inputType: 'insertText', data, targetRanges, bubbles: true, cancelable: true, composed: true };
  const leftToBrowser = editable.dispatchEvent(new InputEvent('beforeinput', init));
  if (leftToBrowser && !target) insertText(data);
}

function paste(editable: HTMLElement, data: string): void {
  const event = new ClipboardEvent('paste', { clipboardData: new DataTransfer(), bubbles: true, cancelable: true });
  // Firefox hides what an extension has put there from the page, so the page's own view of the event is filled.
  const { wrappedJSObject: forPage = event } = event as { wrappedJSObject?: ClipboardEvent };
  forPage.clipboardData?.setData('text/plain', data);
  editable.dispatchEvent(event);
}

function keepSelection(
  editable: HTMLElement,
  text: EditableText,
  change: Change,
): (growth: number, edited: boolean) => void {
  const selection = selectionIn(editable);
  if (!selection?.anchorNode || !selection.focusNode) return () => undefined;
  const ends = [
    { node: selection.anchorNode, offset: selection.anchorOffset },
    { node: selection.focusNode, offset: selection.focusOffset },
  ].map((point) => ({ point, offset: text.offsetOf(point), content: point.node.textContent }));

  return (growth, edited) => {
    const [anchor, focus] = ends.map(({ point, offset, content }): Point | null => {
      // An empty paragraph has no offset of its own, so a point that the edit left alone is used as it is.
      if (editable.contains(point.node) && point.node.textContent === content) return point;
      return text.pointAt(offset >= change.end || !edited ? offset + growth : mapOffset(offset, change));
    });
    if (anchor && focus) select(editable, anchor, focus);
  };
}

import { isText, lengthOf, pause } from '../dom.ts';
import { alignOffset } from '../text/align.ts';
import { type Change, joinChanges, mapThrough } from '../text/change.ts';
import { editingHostOf, focusAround, select, selectionIn, shareSelection } from './editable-selection.ts';
import type { EditableText, Point } from './editable-text.ts';
import { EDITED_BY_PASTE, SLOW_TO_SELECT, UNDO_BREAKS } from './editors.ts';
import { holdKeys } from './hold-keys.ts';
import { ANNOUNCES_INSERTION, insertText } from './insert-text.ts';
import { keepScroll } from './keep-scroll.ts';
import { isAtEndOfFormat, type PendingFormats } from './pending-formats.ts';

export interface Editable {
  readonly root: HTMLElement;
  readonly text: EditableText;
  readonly formats: PendingFormats;
}

/** Most editors show an edit within a few microtasks, and no key can come between those. */
const MICROTASKS = 20;
/** How long the others may take, in steps of milliseconds. */
const WAITS = [0, 10, 20, 40, 80, 150];
/** A hidden tab gets no frames, so the wait for one ends after this long. */
const LATEST_FRAME = 2_000;

/** Points the editor at the span, gives it the new text in the way that it listens for, and puts the caret back. */
export async function replaceInEditable(
  editable: Editable,
  changes: readonly Change[],
  atOnce: boolean,
): Promise<void> {
  const { root, text, formats } = editable;
  const keepsSelection = root.matches(SLOW_TO_SELECT);
  const joined = joinChanges(text.read(), changes);
  if (keepsSelection && !atOnce) {
    const upToSpanEnd = text.read().slice(0, joined.end);
    focusAround(root);
    await shareSelection(root, text);
    if (!text.read().startsWith(upToSpanEnd)) return;
  }
  const before = text.read();
  const change = keepsSelection ? joined : upToCaret(editable, joined, atOnce);
  const start = text.rangeOf(change)?.startContainer;
  if (!start) return;

  const host = editingHostOf(start);
  const restoreScroll = keepScroll(host);
  const restoreSelection = keepSelection(editable, changes);
  formats.remember();
  // Some editors redraw a block when it takes the focus, so the range is found after that.
  const range = focusAround(start) && text.read() === before ? text.rangeOf(change) : null;
  if (!range) return;

  let restored = false;
  const restore = (): void => {
    if (restored) return;
    restored = true;
    restoreSelection(before);
    restoreScroll();
  };
  const typeHeld = (keys: string): Promise<void> => {
    formats.restore();
    return insert(editable, keys);
  };
  const held = holdKeys(() => {
    restore();
    const keys = held.take();
    if (keys) void typeHeld(keys);
  });
  try {
    const { startContainer, startOffset, endContainer, endOffset } = range;
    endUndoStep(host);
    if (!keepsSelection)
      select({ node: startContainer, offset: startOffset }, { node: endContainer, offset: endOffset });
    await insert(editable, change.inserted, { target: keepsSelection ? range : undefined, atOnce });
    restore();
    endUndoStep(host);
    for (let keys = held.take(); keys; keys = held.take()) await typeHeld(keys);
  } finally {
    held.release();
  }
}

/**
 * Stretches the change up to the caret where putting the caret back is risky: at the end of bold text, which an editor
 * may then take for outside it, and when there is no time to wait. Typing over the text leaves the caret there anyway.
 */
function upToCaret({ root, text }: Editable, change: Change, atOnce: boolean): Change {
  const { focusNode: node, focusOffset: offset = 0, isCollapsed } = selectionIn(root) ?? {};
  if (!node || !isCollapsed || !(atOnce || isAtEndOfFormat(node, offset))) return change;
  const end = text.offsetOf({ node, offset });
  if (end <= change.end || !text.canRetype({ start: change.start, end })) return change;
  return { start: change.start, end, inserted: change.inserted + text.read().slice(change.end, end) };
}

/** Replaces the target, or else the selection, and waits until that shows. */
async function insert(
  { root, text }: Editable,
  data: string,
  { target, atOnce }: { target?: Range; atOnce?: boolean } = {},
): Promise<void> {
  const before = text.read();
  const selection = selectionIn(root);
  if (!selection?.focusNode) return;
  const host = editingHostOf(selection.focusNode);
  if (host.matches(EDITED_BY_PASTE)) paste(host, data);
  else type(host, data, selection, target);
  // The wait goes on when the text has changed, since an editor may move the caret a few microtasks later.
  for (let turn = 0; turn < MICROTASKS; turn++) await Promise.resolve();
  for (const wait of atOnce ? [] : WAITS) {
    if (text.read() !== before) return;
    await pause(wait);
  }
  // An editor that draws in an animation frame has had no turn yet if the machine is too busy to give one.
  if (!atOnce && text.read() === before)
    await Promise.race([new Promise((drawn) => requestAnimationFrame(drawn)), pause(LATEST_FRAME)]);
}

function endUndoStep(host: HTMLElement): void {
  for (const [editor, event] of UNDO_BREAKS) if (host.matches(editor)) host.dispatchEvent(event());
}

/** As a key does: an editor that cancels `beforeinput` makes the edit itself, and any other watches the browser's. */
function type(host: HTMLElement, data: string, selection: Selection, target?: Range): void {
  // An editor that heard of one edit twice would make it twice.
  if (!target && ANNOUNCES_INSERTION) return insertText(data);
  const targetRanges = [new StaticRange(target ?? selection.getRangeAt(0))];
  const init = { inputType: 'insertText', data, targetRanges, bubbles: true, cancelable: true, composed: true };
  const leftToBrowser = host.dispatchEvent(new InputEvent('beforeinput', init));
  if (leftToBrowser && !target) insertText(data);
}

function paste(host: HTMLElement, data: string): void {
  const event = new ClipboardEvent('paste', { clipboardData: new DataTransfer(), bubbles: true, cancelable: true });
  // Firefox hides what an extension has put there from the page, so the page's own view of the event is filled.
  const { wrappedJSObject: forPage = event } = event as { wrappedJSObject?: ClipboardEvent };
  forPage.clipboardData?.setData('text/plain', data);
  host.dispatchEvent(event);
}

/** Notes the selection, and returns a function that puts it back. That takes the text as it was before the edit. */
function keepSelection({ root, text }: Editable, changes: readonly Change[]): (before: string) => void {
  const selection = selectionIn(root);
  if (!selection?.anchorNode || !selection.focusNode) return () => undefined;
  const ends = [
    { node: selection.anchorNode, offset: selection.anchorOffset },
    { node: selection.focusNode, offset: selection.focusOffset },
  ].map((point) => ({ point, offset: text.offsetOf(point), content: point.node.textContent }));

  return (before) => {
    const after = text.read();
    const { start, end, inserted } = joinChanges(before, changes);
    const expected = before.slice(0, start) + inserted + before.slice(end);
    const [anchor, focus] = ends.map(({ point, offset, content }): Point | null => {
      // A point that the edit left alone is used as it is, since it also says on which side of a tag the caret was.
      if (root.contains(point.node) && point.node.textContent === content && isText(point.node)) return point;
      const wanted = after === before ? offset : alignOffset(mapThrough(offset, changes), expected, after, start);
      return root.contains(point.node) && isValid(point) && text.offsetOf(point) === wanted
        ? point
        : text.pointAt(wanted);
    });
    if (anchor && focus) select(anchor, focus);
  };
}

function isValid({ node, offset }: Point): boolean {
  return offset <= lengthOf(node);
}

import { isElement, isModifierKey, isText, isTextKey, lengthOf, listen, pressKey } from '../dom.ts';
import { editingHostOf, selectionIn } from './editable-selection.ts';
import { MARKS_ACTIVE_FORMAT } from './editors.ts';
import { isFromUser, runCommand } from './insert-text.ts';

const FORMATS = [
  { command: 'bold', key: 'b', inputType: 'formatBold', tags: 'b, strong' },
  { command: 'italic', key: 'i', inputType: 'formatItalic', tags: 'i, em' },
  { command: 'underline', key: 'u', inputType: 'formatUnderline', tags: 'u' },
] as const;
type Format = (typeof FORMATS)[number];

const LOOKS = ['font-weight', 'font-style', 'text-decoration-line', 'color', 'vertical-align'];
const IS_MAC = navigator.userAgent.includes('Macintosh');

/**
 * Keeps the format that the next key will get, as after Ctrl+B with nothing typed yet.
 * A fix moves the selection, and editors then forget that format. Most do not show it in the DOM, so the user's
 * toggles are noted here, and are pressed again just before the next key.
 */
export class PendingFormats {
  /** The formats toggled since the last key, each with what `isOn` said before the toggle. */
  private readonly toggled = new Map<Format, boolean>();
  /** A key with Ctrl or Command came since the last character. It may have switched any format. */
  private afterShortcut = false;
  /** What `isOn` must say again after a fix. `unseen` when the toggle did not show, and so is surely lost. */
  private owed: Map<Format, boolean | 'unseen'> | null = null;

  constructor(
    private readonly root: HTMLElement,
    signal: AbortSignal,
  ) {
    listen(window, ['keydown'], (event) => this.onKeyDown(event), signal);
    listen(window, ['pointerdown'], () => this.forget(), signal);
  }

  /** Whether an edit there could change the format of what is typed next, in an editor that we do not know. */
  mightBeLostByEditOf(range: Range): boolean {
    const { focusNode, focusOffset = 0 } = selectionIn(this.root) ?? {};
    if (this.afterShortcut || !focusNode) return true;
    // The edit then runs up to the caret, which need not be put back.
    if (focusNode === range.endContainer) return false;
    // On a new line, some editors carry on the format of the line before.
    const isOnEmptyLine = !/[^\s\ufeff\u200b]/.test(focusNode.textContent ?? '') && !isText(focusNode);
    return isOnEmptyLine ? isFormatted(range.endContainer) : isAtEndOfFormat(focusNode, focusOffset);
  }

  /** Call before the selection is moved. */
  remember(): void {
    const selection = selectionIn(this.root);
    if (this.owed || !selection?.focusNode || !selection.isCollapsed) return;
    const element = elementOf(selection.focusNode);
    const isMarked = element?.closest(MARKS_ACTIVE_FORMAT.editor);
    this.owed = new Map();
    for (const format of FORMATS) {
      const isOn = this.isOn(format);
      // A toolbar button switches a format with no key, which shows as a state that the text at the caret lacks.
      const isPending = this.toggled.has(format) || (isOn && !!element && !looksLike(element, format));
      if (isPending || isMarked) this.owed.set(format, this.toggled.get(format) === isOn ? 'unseen' : isOn);
    }
  }

  /** Call when the caret is back, before text is typed. */
  restore(): void {
    const { owed } = this;
    const caret = selectionIn(this.root)?.focusNode;
    this.owed = null;
    if (!owed || !caret) return;
    for (const [format, state] of owed) {
      const isLeftToBrowser = state !== this.isOn(format) && offerToggle(editingHostOf(caret), format);
      // A toggle that the browser itself had made would have been seen.
      if (isLeftToBrowser && state !== 'unseen') runCommand(format.command);
    }
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (!isFromUser(event) || isModifierKey(event)) return;
    const isShortcut = !isTextKey(event) && (event.ctrlKey || event.metaKey);
    if (isShortcut || isTextKey(event)) this.restore();
    const format = FORMATS.find(
      ({ key }) => key === event.key && event.metaKey === IS_MAC && !event.shiftKey && !event.altKey,
    );
    if (!isShortcut) return this.forget();
    this.afterShortcut = true;
    if (format && !this.toggled.delete(format)) this.toggled.set(format, this.isOn(format));
  }

  private forget(): void {
    this.toggled.clear();
    this.afterShortcut = false;
    this.owed = null;
  }

  private isOn({ command, tags }: Format): boolean {
    const caret = selectionIn(this.root)?.focusNode;
    const marking = caret && elementOf(caret)?.closest(MARKS_ACTIVE_FORMAT.editor);
    if (!marking) return document.queryCommandState(command);
    return !!marking.querySelector(MARKS_ACTIVE_FORMAT.mark)?.closest(tags);
  }
}

/** Whether the point ends a run of bold, italic or linked text. Editors differ in what a key typed there gets. */
export function isAtEndOfFormat(node: Node, offset: number): boolean {
  return offset >= lengthOf(node) && isFormatted(node);
}

function isFormatted(node: Node): boolean {
  for (let element = elementOf(node); element?.parentElement; element = element.parentElement) {
    const [own, outer] = [getComputedStyle(element), getComputedStyle(element.parentElement)];
    if (own.display !== 'inline') break;
    if (LOOKS.some((name) => own.getPropertyValue(name) !== outer.getPropertyValue(name))) return true;
  }
  return false;
}

function looksLike(element: Element, { command, tags }: Format): boolean {
  const { fontWeight, fontStyle, textDecorationLine } = getComputedStyle(element);
  const shows = { bold: +fontWeight >= 600, italic: fontStyle !== 'normal', underline: textDecorationLine !== 'none' };
  return shows[command] || element.closest(`${tags}, a`) !== null;
}

/** Goes the way of a real Ctrl+B, to the editor's key handler and then its input handler. Says whether both left it. */
function offerToggle(host: HTMLElement, { key, inputType }: Format): boolean {
  const code = key.toUpperCase();
  const press = { key, code: `Key${code}`, keyCode: code.charCodeAt(0), ctrlKey: !IS_MAC, metaKey: IS_MAC };
  const input = new InputEvent('beforeinput', { inputType, bubbles: true, cancelable: true, composed: true });
  // CKEditor 4 would otherwise go by a selection up to 200 ms old, and might switch the format off.
  host.dispatchEvent(new Event('selectionchange'));
  return pressKey(host, press) && host.dispatchEvent(input);
}

function elementOf(node: Node): Element | null {
  return isElement(node) ? node : node.parentElement;
}

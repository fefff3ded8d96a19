import type { Placement } from '../overlay/geometry.ts';
import type { Change } from '../text/change.ts';
import { selectionIn } from './editable-selection.ts';
import { replaceInEditable } from './editable-replace.ts';
import { EditableText } from './editable-text.ts';
import type { Adapter, Field, FieldHost, Layout } from './field.ts';

class ContentEditable implements Field {
  private readonly text: EditableText;

  constructor(
    readonly element: HTMLElement,
    host: FieldHost,
  ) {
    this.text = new EditableText(element, host);
  }

  read(): string {
    return this.text.read();
  }

  caret(): number | null {
    const selection = selectionIn(this.element);
    if (!selection?.focusNode || selection.anchorNode !== selection.focusNode) return null;
    if (selection.anchorOffset !== selection.focusOffset) return null;
    return this.text.offsetOf({ node: selection.focusNode, offset: selection.focusOffset });
  }

  layout(placement: Placement): Layout {
    const { clientLeft: left, clientTop: top, clientWidth, clientHeight } = this.element;
    // A body's overflow is the viewport's.
    const clips = this.element !== document.body && getComputedStyle(this.element).overflow !== 'visible';
    return {
      view: clips ? { left, top, right: left + clientWidth, bottom: top + clientHeight } : null,
      boxes: (span) => this.text.rectangles(span).map((rectangle) => placement.toField(rectangle)),
    };
  }

  replace(change: Change): Promise<void> {
    return replaceInEditable(this.element, this.text, change);
  }
}

export const contentEditable: Adapter = {
  find(focused) {
    if (!(focused instanceof HTMLElement) || !focused.isContentEditable) return null;
    // A control inside an editor is a field of its own kind, or none.
    if (focused.matches('input, textarea, select, button')) return null;
    let host = focused;
    while (host !== document.body && host.parentElement?.isContentEditable) host = host.parentElement;
    return host;
  },
  open: (element, host) => new ContentEditable(element, host),
};

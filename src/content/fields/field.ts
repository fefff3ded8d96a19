import type { Span } from '../../protocol/index.ts';
import type { Box, Placement } from '../overlay/geometry.ts';
import type { Change } from '../text/change.ts';

/** One field on the page, seen as plain text. Offsets count in the text that `read` last gave. */
export interface Field {
  readonly element: HTMLElement;
  read(): string;
  /** `null` when text is selected, or the caret is elsewhere. */
  caret(): number | null;
  /** Prepares to measure the text as it is laid out now. `restyled` says that its styles may have changed. */
  layout(placement: Placement, restyled: boolean): Layout;
  /** Tries the edit as one step of undo, and keeps the caret and the scroll. The caller reads the result back. */
  replace(change: Change): void | Promise<void>;
}

/** Boxes are in the field's own pixels, from the corner of its border box. */
export interface Layout {
  /** The part in which text shows, or `null` if the field clips nothing. */
  readonly view: Box | null;
  /** One box for each line that the span is on. */
  boxes(span: Span): Box[];
}

export interface FieldHost {
  /** Aborts when the field is no longer watched. */
  readonly signal: AbortSignal;
  /** A hidden place for elements of the adapter's own. The first call adds it to the page. */
  stage(): ShadowRoot;
  /** Says that the text may have changed. Input events need no such call. */
  changed(): void;
}

/** One kind of field. */
export interface Adapter {
  /** The field that the focused element belongs to, if it is of this kind, writable and meant for prose. */
  find(focused: Element): HTMLElement | null;
  open(element: HTMLElement, host: FieldHost): Field;
}

import type { Span } from '../../protocol/index.ts';
import { firstIndex } from '../text/search.ts';
import { EditableReader, type Reading, type Segment } from './editable-reader.ts';
import type { FieldHost } from './field.ts';

export interface Point {
  readonly node: Node;
  readonly offset: number;
}

/** An editable's content as plain text, with the way between its offsets and points in the DOM. */
export class EditableText {
  private readonly reader = new EditableReader();
  private readonly observer: MutationObserver;
  private readonly range = new Range();
  private reading: Reading | null = null;

  constructor(
    private readonly root: HTMLElement,
    host: FieldHost,
  ) {
    // Several editors cancel the input event and write the DOM themselves.
    this.observer = new MutationObserver((records) => {
      this.notice(records);
      host.changed();
    });
    this.observer.observe(root, { subtree: true, childList: true, characterData: true, attributes: true });
    host.signal.addEventListener('abort', () => this.observer.disconnect());
  }

  read(): string {
    this.notice(this.observer.takeRecords());
    return this.current.text;
  }

  /** The DOM range of a span, or `null` unless all of it is editable text of one block. */
  rangeOf(span: Span): Range | null {
    const parts = this.partsOf(span);
    const [first] = parts;
    const last = parts.at(-1);
    if (!first || !last || parts.reduce((sum, { from, to }) => sum + to - from, 0) !== span.end - span.start)
      return null;
    const range = new Range();
    range.setStart(first.node, first.from);
    range.setEnd(last.node, last.to);
    return range;
  }

  /** Measured node by node, since a range around a whole element would give that element's box too. */
  rectangles(span: Span): DOMRect[] {
    return this.partsOf(span).flatMap(({ node, from, to }) => {
      this.range.setStart(node, from);
      this.range.setEnd(node, to);
      return [...this.range.getClientRects()];
    });
  }

  /** Between two nodes, the end of the earlier one, as a caret has it. */
  pointAt(offset: number): Point | null {
    const { segments } = this.current;
    const segment = segments[firstIndex(segments, ({ end }) => end >= offset)] ?? segments.at(-1);
    if (!segment) return null;
    const within = Math.min(Math.max(offset, segment.start), segment.end) - segment.start;
    return { node: segment.node, offset: segment.offset + within };
  }

  offsetOf({ node, offset }: Point): number {
    const { segments, text } = this.current;
    const own = segments.findLast((segment) => segment.node === node && segment.offset <= offset);
    if (own) return Math.min(own.start + offset - own.offset, own.end);
    this.range.setStart(node, offset);
    this.range.collapse(true);
    const isAfter = (segment: Segment): boolean => this.range.comparePoint(segment.node, segment.offset) >= 0;
    return segments[firstIndex(segments, isAfter)]?.start ?? text.length;
  }

  private get current(): Reading {
    return (this.reading ??= this.reader.read(this.root));
  }

  private notice(records: MutationRecord[]): void {
    for (const record of records) this.reader.forget(record);
    if (records.length > 0) this.reading = null;
  }

  private partsOf({ start, end }: Span): { node: Text; from: number; to: number }[] {
    const { segments } = this.current;
    const first = firstIndex(segments, (segment) => segment.end > start);
    const afterLast = firstIndex(segments, (segment) => segment.start >= end);
    return segments.slice(first, afterLast).map((segment) => ({
      node: segment.node,
      from: segment.offset + Math.max(start, segment.start) - segment.start,
      to: segment.offset + Math.min(end, segment.end) - segment.start,
    }));
  }
}

import type { Span } from '../../protocol/index.ts';
import { create } from '../dom.ts';
import { changeBetween, growthOf } from '../text/change.ts';
import { firstIndex } from '../text/search.ts';

interface Paragraph {
  start: number;
  readonly node: Text;
}

/** The mirror's text, one block to a paragraph, so that a keystroke lays out only the paragraph that it is in. */
export class MirrorText {
  private text = '';
  private paragraphs: Paragraph[] = [paragraphAt(0, '')];
  private readonly range = new Range();

  constructor(container: HTMLElement) {
    container.append(...this.paragraphs.map(blockOf));
  }

  show(text: string): void {
    if (text === this.text) return;
    const change = changeBetween(this.text, text);
    const first = this.indexAt(change.start);
    const last = this.indexAt(change.end);
    const old = this.paragraphs.slice(first, last + 1);
    const later = this.paragraphs.slice(last + 1);
    for (const paragraph of later) paragraph.start += growthOf(change);
    this.text = text;

    const [edited] = old;
    if (!edited) return;
    if (first === last && !change.inserted.includes('\n')) {
      return edited.node.replaceData(change.start - edited.start, change.end - change.start, change.inserted);
    }
    let { start } = edited;
    const blocks = new DocumentFragment();
    const lines = text.slice(start, later[0] ? later[0].start - 1 : text.length).split('\n');
    const fresh = lines.map((line) => {
      const paragraph = paragraphAt(start, line);
      start += line.length + 1;
      blocks.append(blockOf(paragraph));
      return paragraph;
    });
    edited.node.parentElement?.before(blocks);
    for (const { node } of old) node.parentElement?.remove();
    this.paragraphs = this.paragraphs.slice(0, first).concat(fresh, later);
  }

  rectangles({ start, end }: Span): DOMRect[] {
    return this.paragraphs.slice(this.indexAt(start), this.indexAt(end) + 1).flatMap((paragraph) => {
      this.range.setStart(paragraph.node, Math.max(0, start - paragraph.start));
      this.range.setEnd(paragraph.node, Math.min(paragraph.node.length, end - paragraph.start));
      return [...this.range.getClientRects()];
    });
  }

  private indexAt(offset: number): number {
    return firstIndex(this.paragraphs, ({ start }) => start > offset) - 1;
  }
}

function paragraphAt(start: number, text: string): Paragraph {
  return { start, node: new Text(text) };
}

/** The break gives an empty paragraph its height. */
function blockOf({ node }: Paragraph): HTMLElement {
  return create('div', {}, node, create('br', {}));
}

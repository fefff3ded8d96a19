import type { Span } from '../../protocol/index.ts';
import type { Layout } from '../fields/field.ts';
import { type Change, growthOf } from '../text/change.ts';
import { type Box, sameBox } from './geometry.ts';

interface Measured extends Span {
  readonly boxes: Box[];
}

/**
 * Keeps the boxes of the last drawing, so that a keystroke measures little more than its own paragraph.
 * An edit moves other paragraphs all together or not at all, and a few words that are measured again tell which.
 */
export class KnownBoxes {
  private known: Measured[] = [];
  private editedAt = 0;

  forget(): void {
    this.known = [];
  }

  /** `text` is the text after the change. */
  edited(change: Change, text: string): void {
    const growth = growthOf(change);
    const paragraphStart = change.start > 0 ? text.lastIndexOf('\n', change.start - 1) : -1;
    const paragraphEnd = text.indexOf('\n', change.end + growth);
    this.editedAt = change.start;
    this.known = this.known.flatMap((word) => {
      if (word.end <= paragraphStart) return word;
      const start = word.start + growth;
      return paragraphEnd >= 0 && start > paragraphEnd ? { start, end: word.end + growth, boxes: word.boxes } : [];
    });
  }

  /** The same layout for one drawing, answering from what is known where that still holds. */
  over(layout: Layout): Layout {
    const known = this.known.sort((a, b) => a.start - b.start);
    const samples = [known[0], known.find(({ start }) => start > this.editedAt), known.at(-1)];
    const holds = samples.every((word) => !word || sameBoxes(word.boxes, layout.boxes(word)));
    const byStart = new Map(holds ? known.map((word) => [word.start, word]) : []);
    this.known = [];
    return {
      view: layout.view,
      boxes: ({ start, end }) => {
        const old = byStart.get(start);
        const word = old?.end === end ? old : { start, end, boxes: layout.boxes({ start, end }) };
        byStart.set(start, word);
        this.known.push(word);
        return word.boxes;
      },
    };
  }
}

function sameBoxes(some: readonly Box[], others: readonly Box[]): boolean {
  return some.length === others.length && some.every((box, at) => sameBox(box, others[at]));
}

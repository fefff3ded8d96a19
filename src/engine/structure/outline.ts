/**
 * The passages of a text that is being edited. An edit reads only the paragraphs around it again: from an anchor before
 * it to the first anchor after it that was one before. An opened code fence finds no such anchor, and reads to the end.
 */
import { paragraphsOf, passagesIn } from './paragraphs.ts';
import type { Passage } from './types.ts';

interface Paragraph {
  start: number;
  /** Reading can start here: nothing earlier, such as an open code fence, bears on this paragraph or a later one. */
  readonly isAnchor: boolean;
  /** Their offsets count from the paragraph's start. */
  readonly passages: readonly Passage[];
}

/** A line's verdict depends on the next line, so the paragraph before an edited one may change too. */
const PARAGRAPHS_BEHIND = 3;

function isAnchor(text: string, start: number): boolean {
  if (text[start - 1] !== '\n' || /\s/.test(text.charAt(start))) return false;
  // A line may be prose only because it goes on from the line above.
  return (
    /(?:[.!?:]|\n)\r?\n$/.test(text.slice(Math.max(0, start - 3), start)) || /^[-*] /.test(text.slice(start, start + 2))
  );
}

export class Outline {
  private paragraphs: Paragraph[] = [];
  private length = 0;

  /** `text` differs from the last one only between `from` and `to`. */
  update(text: string, from: number, to: number): void {
    const old = this.paragraphs;
    const growth = text.length - this.length;
    const edited = old.findLastIndex(({ start }) => start <= from);
    // Where front matter ends depends on all that follows it.
    const hasFrontMatter = /^\ufeff?[-+]{3}/.test(text);
    let next = hasFrontMatter ? -1 : old.findLastIndex((each, at) => each.isAnchor && at <= edited - PARAGRAPHS_BEHIND);
    const offset = old[next]?.start ?? 0;
    const rest = text.slice(offset);
    this.paragraphs = old.slice(0, (next = Math.max(0, next)));
    this.length = text.length;
    for (const paragraph of paragraphsOf(rest, false)) {
      const start = offset + paragraph.start;
      const anchors = isAnchor(text, start);
      while ((old[next]?.start ?? Infinity) + growth < start) next++;
      if (anchors && start >= to && old[next]?.isAnchor && old[next]!.start + growth === start) {
        const later = old.slice(next);
        for (const kept of later) kept.start += growth;
        this.paragraphs = this.paragraphs.concat(later);
        return;
      }
      const passages = Array.from(passagesIn(rest, paragraph), (passage) => moved(passage, -paragraph.start));
      this.paragraphs.push({ start, isAnchor: anchors, passages });
    }
  }

  passages(): Passage[] {
    const all: Passage[] = [];
    for (const { start, passages } of this.paragraphs) for (const passage of passages) all.push(moved(passage, start));
    return all;
  }
}

function moved({ start, end, format, quoted }: Passage, by: number): Passage {
  return { start: start + by, end: end + by, format, quoted };
}

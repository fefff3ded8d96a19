import { LIMITS, type Payload, type Span } from '../../protocol/index.ts';
import { type Change, mapOffset } from '../text/change.ts';
import { hasLetters, isWordCharacter } from '../text/words.ts';

/** Keeps track of what the user wrote and has not been counted, so that each word is counted once. */
export class FinishedText {
  /** In text order, and apart. */
  private written: Span[] = [];
  private continued = false;

  /** Text from elsewhere counts only as a correction inside what the user wrote. */
  edit(change: Change, byUser: boolean): void {
    const inserted = { start: change.start, end: change.start + change.inserted.length };
    const moved = this.written.flatMap(({ start, end }) => {
      if (start <= change.start && change.end <= end) return { start, end: mapOffset(end + 1, change) - 1 };
      const rest = { start: mapOffset(Math.max(start, change.end) + 1, change) - 1, end: mapOffset(end, change) };
      return [{ start, end: Math.min(end, change.start) }, ...(end > change.end ? [rest] : [])];
    });
    this.written = [];
    for (const span of [...moved, ...(byUser ? [inserted] : [])].sort((a, b) => a.start - b.start)) {
      const last = this.written.at(-1);
      if (span.start >= span.end) continue;
      if (!last || span.start > last.end) this.written.push(span);
      else this.written.splice(-1, 1, { start: last.start, end: Math.max(last.end, span.end) });
    }
  }

  /** Hands over what is new in the text, in parts that fit a request. */
  take(text: string): Payload<'learnText'>[] {
    let rest = this.written
      .map((span) => wholeWords(text, span))
      .filter(hasLetters)
      .join('\n\n');
    this.written = [];
    const parts: Payload<'learnText'>[] = [];
    while (rest) {
      const fits = rest.length <= LIMITS.requestLength;
      const cut = fits ? rest.length : rest.lastIndexOf(' ', LIMITS.requestLength - 1) + 1 || LIMITS.requestLength;
      parts.push({ text: rest.slice(0, cut), continued: this.continued });
      this.continued = true;
      rest = rest.slice(cut);
    }
    return parts;
  }

  /** The field was emptied, so what comes next is another text. */
  startAnew(): void {
    this.written = [];
    this.continued = false;
  }
}

/** Leaves out a word that only partly lies in the span: it was counted before, or is not the user's. */
function wholeWords(text: string, { start, end }: Span): string {
  const isInWord = (at: number): boolean => isWordCharacter(text.charAt(at - 1)) && isWordCharacter(text.charAt(at));
  while (start < end && isInWord(start)) start++;
  while (start < end && isInWord(end)) end--;
  return text.slice(start, end).trim();
}

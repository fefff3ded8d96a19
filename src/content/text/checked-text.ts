import type { Finding, Span } from '../../protocol/index.ts';
import { type Change, changeBetween, mapOffset, mapSpan, shift } from './change.ts';
import { mayHaveFence, paragraphsAround, splitPieces, withoutLastWord } from './pieces.ts';
import { firstIndex } from './search.ts';
import { hasLetters, isWordCharacter } from './words.ts';

/** A piece of text that the worker has yet to check. */
export interface Question {
  readonly text: string;
  readonly start: number;
}

/** Answers for text that has gone are kept up to this number, for undo and for retyping. */
const SPARE_ANSWERS = 200;
const ALL: Span = { start: 0, end: Infinity };

/**
 * A field's text with its findings.
 * Answers are filed under the text that they are for, never under a position, so a late one cannot land on new text.
 */
export class CheckedText {
  text = '';
  /** In text order, and never overlapping. */
  findings: readonly Finding[] = [];
  private answers = new Map<string, readonly Finding[]>();
  private mostAnswers = SPARE_ANSWERS;
  /** Outside this, the findings are final. `null` when all are. */
  private unsettled: Span | null = ALL;

  /** Moves the findings with the text at once, and drops those whose word was edited. */
  edit(text: string): Change {
    const change = changeBetween(this.text, text);
    const changeEnd = change.start + change.inserted.length;
    const grew = ({ start, end }: Span): boolean =>
      (end === change.start && isWordCharacter(text.charAt(end))) ||
      (start === changeEnd && isWordCharacter(text.charAt(start - 1)));
    this.findings = this.findings
      .map((finding) => mapSpan(finding, change))
      .filter((finding): finding is Finding => finding !== null && !grew(finding));
    const { start, end } = this.unsettled ?? change;
    this.unsettled =
      mayHaveFence(this.text) || mayHaveFence(text)
        ? ALL
        : { start: Math.min(start, change.start), end: Math.max(mapOffset(end, change), changeEnd) };
    this.text = text;
    return change;
  }

  answer(text: string, findings: readonly Finding[]): void {
    this.answers.set(text, findings);
  }

  /** The findings stay until new answers replace them, so nothing flickers. */
  forgetAnswers(): void {
    this.answers.clear();
    this.unsettled = ALL;
  }

  /** Brings the findings up to date with the answers, and returns what is still to be asked. */
  settle(wordBeingTyped: Span | null): Question[] {
    if (!this.unsettled) return [];
    const crowded = this.answers.size > this.mostAnswers;
    const stretch = paragraphsAround(this.text, crowded || mayHaveFence(this.text) ? ALL : this.unsettled);
    const questions: Question[] = [];
    const used: string[] = [];
    let next = firstIndex(this.findings, ({ start }) => start >= stretch.start);
    const settled = this.findings.slice(0, next);
    let unsettled: Span | null = null;
    for (const { start, end, from, to } of splitPieces(this.text.slice(stretch.start, stretch.end))) {
      const at = stretch.start;
      const whole = { start: at + start, end: at + end, from: at + from, to: at + to };
      const piece = wordBeingTyped ? withoutLastWord(this.text, whole, wordBeingTyped) : whole;
      const text = this.text.slice(piece.from, piece.to);
      const first = next;
      while ((this.findings[next]?.start ?? Infinity) < piece.end) next++;
      const answer = this.answers.get(text);
      const asked = !answer && hasLetters(text);
      if (answer) used.push(text);
      if (asked) questions.push({ text, start: piece.start });
      if (asked || piece !== whole) unsettled = { start: (unsettled ?? whole).start, end: whole.end };

      for (const finding of answer?.map((found) => shift(found, piece.from)) ?? this.findings.slice(first, next)) {
        const free = Math.max(piece.start, settled.at(-1)?.end ?? 0);
        if (finding.start >= free && finding.start < piece.end) settled.push(finding);
      }
    }
    this.findings = settled.concat(this.findings.slice(firstIndex(this.findings, ({ start }) => start >= stretch.end)));
    this.unsettled = unsettled;
    if (crowded) {
      this.answers = new Map(used.map((text) => [text, this.answers.get(text) ?? []]));
      this.mostAnswers = used.length + questions.length + SPARE_ANSWERS;
    }
    return questions;
  }
}

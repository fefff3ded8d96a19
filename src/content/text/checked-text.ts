import type { Finding, Span } from '../../protocol/index.ts';
import { type Change, changeBetween, mapSpan, shift } from './change.ts';
import { splitPieces, withoutLastWord } from './pieces.ts';
import { hasLetters, isWordCharacter } from './words.ts';

/** A piece of text that the worker has yet to check. */
export interface Question {
  readonly text: string;
  readonly start: number;
}

/** Answers for text that has gone are kept up to this number, for undo and for retyping. */
const SPARE_ANSWERS = 200;

/**
 * A field's text with its findings.
 * Answers are filed under the text that they are for, never under a position, so a late one cannot land on new text.
 */
export class CheckedText {
  text = '';
  /** In text order, and never overlapping. */
  findings: readonly Finding[] = [];
  private answers = new Map<string, readonly Finding[]>();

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
    this.text = text;
    return change;
  }

  answer(text: string, findings: readonly Finding[]): void {
    this.answers.set(text, findings);
  }

  /** The findings stay until new answers replace them, so nothing flickers. */
  forgetAnswers(): void {
    this.answers.clear();
  }

  /** Brings the findings up to date with the answers, and returns what is still to be asked. */
  settle(wordBeingTyped: Span | null): Question[] {
    const questions: Question[] = [];
    const settled: Finding[] = [];
    const used: string[] = [];
    let next = 0;
    for (const whole of splitPieces(this.text)) {
      const piece = wordBeingTyped ? withoutLastWord(this.text, whole, wordBeingTyped) : whole;
      const text = this.text.slice(piece.from, piece.to);
      const first = next;
      while ((this.findings[next]?.start ?? Infinity) < piece.end) next++;
      const answer = this.answers.get(text);
      if (answer) used.push(text);
      else if (hasLetters(text)) questions.push({ text, start: piece.start });

      for (const finding of answer?.map((found) => shift(found, piece.from)) ?? this.findings.slice(first, next)) {
        const free = Math.max(piece.start, settled.at(-1)?.end ?? 0);
        if (finding.start >= free && finding.start < piece.end) settled.push(finding);
      }
    }
    this.findings = settled;
    if (this.answers.size > used.length + SPARE_ANSWERS) {
      this.answers = new Map(used.map((text) => [text, this.answers.get(text) ?? []]));
    }
    return questions;
  }
}

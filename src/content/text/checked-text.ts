import type { Finding, Span } from '../../protocol/index.ts';
import { type Change, changeBetween, mapSpan, shift } from './change.ts';
import { Pieces, withoutLastWord } from './pieces.ts';
import { hasLetters, isWordCharacter, overlaps } from './words.ts';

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
  private mostAnswers = SPARE_ANSWERS;
  private readonly pieces = new Pieces();
  private isSettled = false;
  /** The pieces whose findings are those of their answers. Looking them all up again would slow each word's end. */
  private upToDate: Span[] = [];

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
    const isUntouched = ({ start, end }: Span): boolean => end < change.start || start > change.end;
    this.upToDate = this.upToDate.filter(isUntouched).map((piece) => mapSpan(piece, change) ?? piece);
    this.isSettled = false;
    this.text = text;
    return change;
  }

  answer(text: string, findings: readonly Finding[]): void {
    this.answers.set(text, findings);
  }

  /** The findings stay until new answers replace them, so nothing flickers. */
  forgetAnswers(): void {
    this.answers.clear();
    this.upToDate = [];
    this.isSettled = false;
  }

  /** The piece that holds this word, with its answer if that has come. Its findings count from the piece's start. */
  pieceAt(word: Span): (Question & { readonly answer: readonly Finding[] | undefined }) | undefined {
    const piece = this.pieces.of(this.text).find((each) => overlaps(each, word));
    if (!piece) return undefined;
    const text = this.textOf(piece);
    return { text, start: piece.start, answer: this.answers.get(text) };
  }

  /** Brings the findings up to date with the answers, and returns what is still to be asked. */
  settle(wordBeingTyped: Span | null): Question[] {
    if (this.isSettled) return [];
    const questions: Question[] = [];
    const settled: Finding[] = [];
    const used: Span[] = [];
    const endsUpToDate = new Map(this.upToDate.map(({ start, end }) => [start, end]));
    let next = 0;
    this.upToDate = [];
    this.isSettled = true;
    for (const whole of this.pieces.of(this.text)) {
      const piece = wordBeingTyped ? withoutLastWord(this.text, whole, wordBeingTyped) : whole;
      const first = next;
      while ((this.findings[next]?.start ?? Infinity) < piece.end) next++;
      const isUpToDate = endsUpToDate.get(piece.start) === piece.end;
      const text = isUpToDate ? undefined : this.textOf(piece);
      const answer = text === undefined ? undefined : this.answers.get(text);
      const asked = text !== undefined && !answer && hasLetters(text);
      used.push(piece, whole);
      if (answer ?? isUpToDate) this.upToDate.push(piece);
      if (asked) questions.push({ text, start: piece.start });
      if (asked || piece !== whole) this.isSettled = false;

      // Until its answer comes, a piece keeps the findings that it had.
      for (const finding of answer?.map((found) => shift(found, piece.start)) ?? this.findings.slice(first, next)) {
        if (finding.start >= Math.max(piece.start, settled.at(-1)?.end ?? 0)) settled.push(finding);
      }
    }
    this.findings = settled;
    if (this.answers.size > this.mostAnswers) {
      const kept = new Set(used.map((piece) => this.textOf(piece)));
      this.answers = new Map([...this.answers].filter(([text]) => kept.has(text)));
      this.mostAnswers = kept.size + SPARE_ANSWERS;
    }
    return questions;
  }

  private textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}

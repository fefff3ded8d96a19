import type { Finding } from '../../protocol/index.ts';
import type { Change } from '../text/change.ts';
import { hasLetters, overlaps } from '../text/words.ts';

const LONGEST_SENTENCE = 400;
const UP_TO_SENTENCE_START = /^[^]*(?:[.!?…]["'”’)\]]*\s|\n)/;

/**
 * Keeps underlines from flickering. Each new word can tip the verdict on an earlier one, and the next can tip it back.
 * So while a sentence grows, an underline in it stays. It may go when the sentence ends or the writer stops.
 */
export class SteadyFindings {
  /** What was last shown in the sentence that is being written. */
  private lastShown: Finding[] = [];

  /** `before` is the text before the change. */
  edit(change: Change, before: string): void {
    const isRewriting = hasLetters(before.slice(change.start, change.end));
    this.lastShown = isRewriting ? [] : this.lastShown.filter(({ end }) => end < change.start);
  }

  forget(): void {
    this.lastShown = [];
  }

  /** The findings to show. `caret` is `null` unless the user is writing. */
  apply(findings: readonly Finding[], text: string, caret: number | null): readonly Finding[] {
    if (caret === null) {
      this.forget();
      return findings;
    }
    const from = Math.max(0, caret - LONGEST_SENTENCE);
    const sentenceStart = from + (UP_TO_SENTENCE_START.exec(text.slice(from, caret))?.[0].length ?? 0);
    const isInSentence = ({ start, end }: Finding): boolean => start >= sentenceStart && end < caret;
    const fresh = findings.filter(isInSentence);
    // The engine no longer stands by these, so they are never applied unasked.
    const lingering = this.lastShown
      .filter((old) => isInSentence(old) && !findings.some((finding) => overlaps(finding, old)))
      .map(({ expand, ...old }) => ({ ...old, sure: false }));
    this.lastShown = [...fresh, ...lingering];
    return lingering.length === 0 ? findings : [...findings, ...lingering].sort((a, b) => a.start - b.start);
  }
}

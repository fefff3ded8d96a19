import type { Feedback, Span } from '../../protocol/index.ts';
import { type Change, growthOf, mapSpan } from '../text/change.ts';

interface Watched extends Span {
  readonly feedback: Feedback;
}

const MOST_WATCHED = 50;

/** Notices a fix being taken back. It goes by the text, since each editor has an undo of its own. */
export class UndoWatch {
  private watched: Watched[] = [];

  /** @param start where the replacement now stands */
  add(start: number, feedback: Feedback): void {
    this.watched = [
      ...this.watched.slice(1 - MOST_WATCHED),
      { start, end: start + feedback.replacement.length, feedback },
    ];
  }

  /** Returns the feedback for each fix that this change undid. */
  edit(change: Change, text: string): Feedback[] {
    const undone: Feedback[] = [];
    this.watched = this.watched.flatMap((fix) => {
      const { typed, replacement } = fix.feedback;
      const touches = change.start <= fix.end && change.end >= fix.start;
      if (touches && growthOf(change) === typed.length - replacement.length && text.startsWith(typed, fix.start)) {
        undone.push({ ...fix.feedback, outcome: 'undone' });
        return [];
      }
      return mapSpan(fix, change) ?? [];
    });
    return undone;
  }
}

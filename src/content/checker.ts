import { send, type Span } from '../protocol/index.ts';
import type { CheckedText, Question } from './text/checked-text.ts';

/** Small requests bring the first underlines soon, and give other tabs their turn. */
const BATCH_LENGTH = 4_000;
/** In the middle of a word, a check waits for this pause in the typing. */
const TYPING_PAUSE = 300;

export interface CheckerHost {
  /** Reads the field. `null` when nothing may be checked now. */
  position(): { caret: number; wordBeingTyped: Span | null } | null;
  context(): string;
  settled(): void;
  failed(error: unknown): void;
}

/** Asks the worker about the pieces that have no answer, one request at a time, nearest to the caret first. */
export class Checker {
  private asking = false;
  private generation = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly checked: CheckedText,
    private readonly host: CheckerHost,
  ) {}

  checkAfterPause(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.check(), TYPING_PAUSE);
  }

  check(): void {
    clearTimeout(this.timer);
    const position = this.host.position();
    if (!position) return;
    const questions = this.checked.settle(position.wordBeingTyped);
    this.host.settled();
    if (questions.length > 0 && !this.asking) void this.ask(nextBatch(questions, position.caret));
  }

  /** Checks all again, because the settings, the user's data or the page changed. */
  recheck(): void {
    this.generation++;
    this.checked.forgetAnswers();
    this.check();
  }

  private async ask(sentences: string[]): Promise<void> {
    const { generation } = this;
    this.asking = true;
    try {
      const { findings } = await send('check', { sentences, context: this.host.context() });
      if (generation === this.generation)
        sentences.forEach((text, at) => this.checked.answer(text, findings[at] ?? []));
    } catch (error) {
      // The next edit tries again.
      return this.host.failed(error);
    } finally {
      this.asking = false;
    }
    this.check();
  }
}

function nextBatch(questions: Question[], caret: number): string[] {
  const batch = new Set<string>();
  let length = 0;
  for (const { text } of questions.sort((a, b) => Math.abs(a.start - caret) - Math.abs(b.start - caret))) {
    if (length > BATCH_LENGTH) break;
    if (!batch.has(text)) length += text.length;
    batch.add(text);
  }
  return [...batch];
}

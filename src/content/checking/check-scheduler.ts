/*
 * Decides what to ask the worker about one field, and when.
 *
 * The findings leave out the word that is being typed, so that half a word never changes the verdict on its neighbours.
 * But its passage is also asked about whole, key by key. So when the space, Enter or a shortcut comes, the answer
 * for the word is already here.
 */
import { type Finding, LIMITS, send, type Span } from '../../protocol/index.ts';
import { type Change, shift } from '../text/change.ts';
import { CheckedText, type Question } from '../text/checked-text.ts';
import { languageSample } from '../text/language.ts';

/** Small requests bring the first underlines soon, and give other tabs their turn. */
const BATCH_LENGTH = 4_000;
const MOST_VERDICTS = 100;

export interface Position {
  readonly caret: number;
  /** The word at the caret, while the user may still be typing it. */
  readonly unfinishedWord: Span | null;
  readonly isInBurst: boolean;
  readonly isPausing: boolean;
}

export interface SchedulerHost {
  /** Reads the field. `null` when nothing may be checked now. */
  position(): Position | null;
  context(): string;
  /** The findings or the language may have changed. */
  updated(): void;
  failed(error: unknown): void;
}

/** Has one request on its way at a time, about the text nearest to the caret first. */
export class CheckScheduler {
  /** Whether the finished text is in another language. */
  isForeign = false;
  private readonly finished = new CheckedText();
  private readonly foreignSamples = new Map<string, boolean>();
  private readonly wordStarts = new Map<string, boolean>();
  private request: Promise<boolean> | null = null;
  private awaitsCaret = false;
  private generation = 0;

  constructor(private readonly host: SchedulerHost) {}

  get text(): string {
    return this.finished.text;
  }

  get findings(): readonly Finding[] {
    return this.finished.findings;
  }

  edit(text: string): Change {
    return this.finished.edit(text);
  }

  /** Whether the letters begin a likely word, as `tomor` does. `undefined` until the worker has said. */
  opensLikelyWord(word: Span): boolean | undefined {
    return this.wordStarts.get(this.lettersOf(word));
  }

  /** The finding that the word being typed would get if it were finished now. */
  findingFor(word: Span): Finding | undefined {
    if (this.foreignSamples.get(languageSample(this.text)) ?? this.isForeign) return undefined;
    const piece = this.finished.pieceAt(word);
    const findings = piece?.answer?.map((finding) => shift(finding, piece.start));
    return findings?.find(({ start, end }) => start < word.end && end >= word.end);
  }

  /** Resolves when the text at the caret has its answer. `null` if it has that already. */
  answerAtCaret(): Promise<void> | null {
    this.check(true);
    const wait = async (): Promise<void> => {
      while (this.awaitsCaret && (await this.request)) this.check(true);
    };
    return this.awaitsCaret ? wait() : null;
  }

  check(isUrgent = false): void {
    const position = this.host.position();
    this.awaitsCaret = false;
    if (!position) return;
    const { caret, unfinishedWord: word, isInBurst, isPausing } = position;
    const { text } = this;
    // In the middle of a line, half a word cannot be left out. There the findings wait for its end, or for a pause.
    const isMidLine = word !== null && /^[^\S\n]*\S/.test(text.slice(word.end, word.end + LIMITS.wordLength));
    const isHeldBack = isMidLine && !isPausing;
    const due = isHeldBack ? [] : this.finished.settle(word);
    // There the space changes the passage anyway, so only Enter needs the answer early, and a burst of keys can pass.
    const askedWord = isMidLine && isInBurst && !isUrgent ? null : word;
    const piece = askedWord && !this.isForeign ? this.finished.pieceAt(askedWord) : undefined;
    const ahead = piece && !piece.answer ? [piece] : [];

    const openSample = this.updateLanguage(word);
    const openWord = askedWord && this.opensLikelyWord(askedWord) === undefined ? this.lettersOf(askedWord) : undefined;

    const distance = ({ start, text: { length } }: Question): number => Math.max(start - caret, caret - start - length);
    this.awaitsCaret = openWord !== undefined || [...due, ...ahead].some((question) => distance(question) <= 2);
    this.host.updated();
    const sentences = firstBatch((due.length > 0 ? due : ahead).sort((a, b) => distance(a) - distance(b)));
    if (sentences.length > 0 || openSample || openWord) this.request ??= this.ask(sentences, openSample, openWord);
  }

  /** Checks all again, because the settings, the user's data or the page changed. */
  recheck(): void {
    this.generation++;
    this.finished.forgetAnswers();
    this.check();
  }

  /** Half a word has no say in the language. Returns a sample that the worker has yet to judge, if there is one. */
  private updateLanguage(word: Span | null): string | undefined {
    const { text } = this;
    const samples = [languageSample(text)];
    const isAtEnd = word !== null && text.trimEnd().length <= word.end;
    if (isAtEnd) samples.unshift(languageSample(text.slice(0, word.start)));
    const [decisive = ''] = samples;
    if (!word || isAtEnd) this.isForeign = decisive !== '' && (this.foreignSamples.get(decisive) ?? this.isForeign);
    return samples.find((sample) => sample !== '' && !this.foreignSamples.has(sample));
  }

  /** Says whether an answer came. */
  private async ask(sentences: string[], sample?: string, word?: string): Promise<boolean> {
    const { generation } = this;
    try {
      const reply = await send('check', { sentences, context: this.host.context(), sample, word });
      remember(this.foreignSamples, sample, reply.isForeign);
      remember(this.wordStarts, word, reply.startsLikelyWord);
      if (generation === this.generation)
        sentences.forEach((text, at) => this.finished.answer(text, reply.findings[at] ?? []));
    } catch (error) {
      // The next edit tries again.
      this.host.failed(error);
      return false;
    } finally {
      this.request = null;
    }
    this.check();
    return true;
  }

  private lettersOf({ start, end }: Span): string {
    return this.text.slice(start, Math.min(end, start + LIMITS.wordLength));
  }
}

function firstBatch(questions: readonly Question[]): string[] {
  const batch = new Set<string>();
  let length = 0;
  for (const { text } of questions) {
    if (length > BATCH_LENGTH) break;
    if (!batch.has(text)) length += text.length;
    batch.add(text);
  }
  return [...batch];
}

/** Keeps the latest verdicts only. */
function remember(verdicts: Map<string, boolean>, key: string | undefined, verdict = false): void {
  if (key !== undefined) verdicts.set(key, verdict);
  const [oldest] = verdicts.keys();
  if (oldest !== undefined && verdicts.size > MOST_VERDICTS) verdicts.delete(oldest);
}

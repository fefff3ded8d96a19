import { type Finding, LIMITS, type SkipReason, type Span } from '../../protocol/index.ts';
import { declaresOtherLanguage, wasRequested } from '../fields/eligibility.ts';
import type { Field } from '../fields/field.ts';
import type { Change } from '../text/change.ts';
import { overlaps, wordBefore } from '../text/words.ts';
import type { Typing } from '../typing.ts';
import { CheckScheduler, type Position } from './check-scheduler.ts';
import { SteadyFindings } from './steady-findings.ts';

/** A burst of keys is over after this long with no edit. In milliseconds. */
const BREATH = 120;
/** After this long, the word at the caret counts as finished. */
const SHORT_PAUSE = 500;
/** After this long, underlines that were kept only to avoid flicker go. */
const LONG_PAUSE = 2_000;

export interface FindingsHost {
  /** Reads the field, and says whether it may be checked now. */
  isReady(): boolean;
  context(): string;
  updated(): void;
  failed(error: unknown): void;
}

/** One field's text, and which of its findings the user is offered at this moment of their typing. */
export class FieldFindings {
  readonly scheduler: CheckScheduler;
  private readonly steady = new SteadyFindings();
  private readonly ignored = new Set<string>();
  /** Each key asks for the offer several times, so it is kept with all that it depends on. */
  private offer: readonly Finding[] = [];
  private causesOfOffer: readonly unknown[] = [];
  /** The longest of those waits that has passed since the last edit. */
  private quietFor = LONG_PAUSE;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly field: Field,
    private readonly typing: Typing,
    host: FindingsHost,
    signal: AbortSignal,
  ) {
    this.scheduler = new CheckScheduler({ ...host, position: () => (host.isReady() ? this.position() : null) });
    this.scheduler.edit(field.read());
    signal.addEventListener('abort', () => clearTimeout(this.timer));
  }

  get text(): string {
    return this.scheduler.text;
  }

  /** Why the text gets no underlines, if it gets none. */
  get silence(): Extract<SkipReason, 'tooLong' | 'language'> | null {
    const { element } = this.field;
    if (this.text.length > LIMITS.fieldLength) return 'tooLong';
    return (this.scheduler.isForeign || declaresOtherLanguage(element)) && !wasRequested(element) ? 'language' : null;
  }

  edit(text: string): Change {
    const before = this.text;
    const change = this.scheduler.edit(text);
    this.steady.edit(change, before);
    this.waitFrom(0);
    return change;
  }

  recheck(): void {
    this.steady.forget();
    this.causesOfOffer = [];
    this.scheduler.recheck();
  }

  /** Hides this finding, and all others for the same text in this field. */
  ignore({ start, end }: Span): void {
    this.ignored.add(this.text.slice(start, end));
  }

  /** The findings to underline: none for a word that is still being typed, or for one that was ignored. */
  offered(): readonly Finding[] {
    if (this.silence) return [];
    const caret = this.field.caret();
    const word = this.unfinishedWord(caret);
    const writingAt = this.quietFor === LONG_PAUSE ? null : caret;
    const causes = [this.scheduler.findings, writingAt, word?.start, word?.end, this.ignored.size];
    if (causes.some((cause, at) => cause !== this.causesOfOffer[at])) {
      const findings = this.steady.apply(this.scheduler.findings, this.text, writingAt);
      this.offer = findings.filter((finding) => !(word && overlaps(finding, word)) && !this.isIgnored(finding));
      this.causesOfOffer = causes;
    }
    return this.offer;
  }

  /** The findings that autocorrect may look at. The user's own abbreviations expand in any language. */
  correctable(): readonly Finding[] {
    return this.silence === 'language' ? this.scheduler.findings.filter(({ expand }) => expand) : this.offered();
  }

  /** The finding of the word that is being typed, which has no underline yet. */
  ofUnfinishedWord(): { finding: Finding; opensLikelyWord: boolean } | null {
    const word = this.silence ? null : this.unfinishedWord(this.field.caret());
    const finding = word && this.scheduler.findingFor(word);
    if (!finding || this.isIgnored(finding)) return null;
    return { finding, opensLikelyWord: this.scheduler.opensLikelyWord(word) ?? true };
  }

  private position(): Position {
    const caret = this.field.caret();
    return {
      caret: caret ?? 0,
      unfinishedWord: this.unfinishedWord(caret),
      isInBurst: this.quietFor < BREATH,
      isPausing: this.quietFor >= SHORT_PAUSE,
    };
  }

  /** A pause finishes a word, unless that is the start of a likely one: the writer may be thinking how to spell it. */
  private unfinishedWord(caret: number | null): Span | null {
    const { underWay, composing } = this.typing;
    const word = caret !== null && (underWay || composing) ? wordBefore(this.text, caret) : null;
    const isLeftStanding =
      word && !composing && this.quietFor >= SHORT_PAUSE && this.scheduler.opensLikelyWord(word) === false;
    return isLeftStanding ? null : word;
  }

  private isIgnored({ start, end }: Span): boolean {
    return this.ignored.size > 0 && this.ignored.has(this.text.slice(start, end));
  }

  private waitFrom(quietFor: number): void {
    const next = [BREATH, SHORT_PAUSE, LONG_PAUSE].find((wait) => wait > quietFor);
    this.quietFor = quietFor;
    clearTimeout(this.timer);
    if (!next) return;
    this.timer = setTimeout(() => {
      this.waitFrom(next);
      this.scheduler.check();
    }, next - quietFor);
  }
}

import { type Finding, LIMITS, type Span } from '../protocol/index.ts';
import { isOrphaned } from './browser.ts';
import { Checker } from './checker.ts';
import { declaresOtherLanguage } from './fields/eligibility.ts';
import type { Field } from './fields/field.ts';
import type { FoundField } from './fields/index.ts';
import { hideNativeUnderlines, restoreNativeUnderlines } from './fields/native-spellcheck.ts';
import { pageContext } from './learning/page-context.ts';
import type { Look } from './overlay/shapes.ts';
import { type Tint, Underlines } from './overlay/underlines.ts';
import { watchLayout } from './overlay/watch-layout.ts';
import { type Change, mapSpan } from './text/change.ts';
import { CheckedText } from './text/checked-text.ts';
import { isForeign } from './text/language.ts';
import { overlaps, wordBefore } from './text/words.ts';
import { Typing } from './typing.ts';

export interface LiveFieldListener {
  /** The text changed. `before` is what it was. */
  edited(change: Change, before: string): void;
  /** New answers came, or the old ones were laid on new text. */
  settled(): void;
  drawn(): void;
  failed(error: unknown): void;
  tooLong(): void;
  /** The field, or the extension, has gone. */
  lost(): void;
}

/** Keeps one field's findings and underlines up to date with its text: read, check, draw, at most once a frame. */
export class LiveField {
  readonly field: Field;
  readonly underlines: Underlines;
  readonly typing = new Typing();
  /** The findings that are underlined. */
  shown: readonly Finding[] = [];

  private readonly checked = new CheckedText();
  private readonly checker: Checker;
  private readonly ignored = new Set<string>();
  private tints: Tint[] = [];
  /** `null` until the field is entered, which waits for the site's settings. */
  private context: string | null = null;
  private foreign = false;
  private due = { frame: 0, check: false, drawing: false };
  private layoutWatch: AbortController | null = null;

  constructor(
    private readonly found: FoundField,
    private readonly listener: LiveFieldListener,
    private readonly signal: AbortSignal,
  ) {
    this.field = found.adapter.open(found.element, {
      signal,
      stage: () => this.underlines.mount(),
      changed: () => this.contentChanged(),
    });
    this.underlines = new Underlines(this.field, signal);
    this.checker = new Checker(this.checked, {
      position: () =>
        this.sync() && this.mayCheck()
          ? { caret: this.field.caret() ?? 0, wordBeingTyped: this.wordBeingTyped() }
          : null,
      context: () => this.context ?? '',
      settled: () => this.settled(),
      failed: (error) => listener.failed(error),
    });
    this.checked.edit(this.field.read());
    signal.addEventListener('abort', () => {
      cancelAnimationFrame(this.due.frame);
      this.layoutWatch?.abort();
      restoreNativeUnderlines(found.element);
    });
  }

  get text(): string {
    return this.checked.text;
  }

  /** The field has the focus again. The page around it may be another by now. */
  enter(): void {
    this.underlines.raise();
    this.underlines.pageChanged();
    this.refresh('drawing');
    if (pageContext(this.field.element) === this.context) this.checker.check();
    else this.recheck();
  }

  recheck(): void {
    this.context = pageContext(this.field.element);
    this.refresh('drawing');
    this.checker.recheck();
  }

  /** Reads the field now, and says whether it may still be used. */
  sync(): boolean {
    if (this.signal.aborted) return false;
    const { element, adapter } = this.found;
    if (isOrphaned() || !element.isConnected || !adapter.find(element)) {
      this.listener.lost();
      return false;
    }
    const before = this.text;
    const text = this.field.read();
    if (text !== before) {
      const change = this.checked.edit(text);
      this.tints = this.tints.flatMap((tint) => mapSpan(tint, change) ?? []);
      this.underlines.edited(change, text);
      this.refresh('check');
      this.listener.edited(change, before);
    }
    return true;
  }

  /** Reads the field before the next paint, and draws it if it changed or if more is asked for. */
  refresh(more?: 'check' | 'drawing'): void {
    if (more) this.due[more] = true;
    if (!this.signal.aborted) this.due.frame ||= requestAnimationFrame(() => this.update());
  }

  /** Reads, checks and draws without waiting for the next frame. */
  update(): void {
    if (!this.sync()) return;
    if (this.due.check && this.wordBeingTyped()) this.checker.checkAfterPause();
    else if (this.due.check) this.checker.check();
    const { frame, check, drawing } = this.due;
    cancelAnimationFrame(frame);
    this.due = { frame: 0, check: false, drawing: false };
    if (check || drawing) this.draw();
  }

  /** Hides this finding, and all others for the same text in this field. */
  ignore(finding: Finding): void {
    this.ignored.add(this.textOf(finding));
    this.refresh('drawing');
  }

  /** Tints a span, in place of the last one with that look. */
  tint(look: Look, span: Span | null): void {
    this.tints = this.tints.filter((tint) => tint.look !== look);
    if (span) this.tints.push({ look, start: span.start, end: span.end });
    this.refresh('drawing');
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The findings to offer now: none for a word that is still being typed, or for one that was ignored. */
  offered(): Finding[] {
    if (this.isSilent()) return [];
    const word = this.wordBeingTyped();
    const isIgnored = (finding: Finding): boolean => this.ignored.size > 0 && this.ignored.has(this.textOf(finding));
    return this.checked.findings.filter((finding) => !(word && overlaps(finding, word)) && !isIgnored(finding));
  }

  private wordBeingTyped(): Span | null {
    const caret = this.typing.underWay || this.typing.composing ? this.field.caret() : null;
    return caret === null ? null : wordBefore(this.text, caret);
  }

  private isSilent(): boolean {
    return this.foreign || this.text.length > LIMITS.fieldLength || declaresOtherLanguage(this.field.element);
  }

  private mayCheck(): boolean {
    if (this.typing.composing || this.context === null) return false;
    if (this.text.length > LIMITS.fieldLength) this.listener.tooLong();
    void isForeign(this.text).then((foreign) => {
      if (foreign === this.foreign) return;
      this.foreign = foreign;
      this.refresh('check');
    });
    // The browser may have a dictionary for text that we leave alone.
    if (this.isSilent()) restoreNativeUnderlines(this.field.element);
    else if (this.text.trim() !== '') hideNativeUnderlines(this.field.element);
    return !this.isSilent();
  }

  private contentChanged(): void {
    if (this.field.read() === this.text) this.underlines.reformatted();
    this.refresh('drawing');
  }

  private settled(): void {
    // Most answers bring nothing new.
    if (!sameFindings(this.offered(), this.shown)) this.refresh('drawing');
    this.listener.settled();
  }

  private draw(): void {
    this.shown = this.offered();
    this.underlines.draw(this.shown, this.tints);
    if (this.shown.length + this.tints.length === 0) {
      this.layoutWatch?.abort();
      this.layoutWatch = null;
      this.underlines.pageChanged();
    } else if (!this.layoutWatch) {
      this.layoutWatch = new AbortController();
      const moved = (): void => {
        this.underlines.pageChanged();
        this.refresh('drawing');
      };
      watchLayout(this.field.element, moved, this.layoutWatch.signal);
    }
    this.listener.drawn();
  }
}

function sameFindings(some: readonly Finding[], others: readonly Finding[]): boolean {
  // One that has only moved keeps its list of suggestions, which spares comparing the rest.
  const same = (one: Finding, other: Finding | undefined): boolean =>
    one.start === other?.start &&
    (one.suggestions === other.suggestions || JSON.stringify(one) === JSON.stringify(other));
  return some.length === others.length && some.every((finding, at) => same(finding, others[at]));
}

import type { Finding, Span } from '../protocol/index.ts';
import { isOrphaned } from './browser.ts';
import { FieldFindings } from './checking/field-findings.ts';
import type { Field, FoundField } from './fields/field.ts';
import { hideNativeUnderlines, restoreNativeUnderlines } from './fields/native-spellcheck.ts';
import { pageContext } from './learning/page-context.ts';
import type { Position } from './overlay/geometry.ts';
import type { Look } from './overlay/shapes.ts';
import { Stage } from './overlay/stage.ts';
import { type Tint, Underlines } from './overlay/underlines.ts';
import { watchLayout } from './overlay/watch-layout.ts';
import { type Change, mapSpan } from './text/change.ts';
import { Typing } from './typing.ts';

export interface LiveFieldListener {
  /** The text changed. `before` is what it was. */
  edited(change: Change, before: string): void;
  /** The findings were brought up to date with the text or with new answers. */
  checked(): void;
  /** The underlines were drawn. Says whether the listener shows something too, which must follow the layout. */
  drawn(): boolean;
  /** The page around the field may have changed. */
  pageChanged(): void;
  failed(error: unknown): void;
  tooLong(): void;
  /** The field, or the extension, has gone. */
  lost(): void;
}

/** Keeps one field's findings and underlines up to date with its text: read, check, draw, at most once a frame. */
export class LiveField {
  readonly field: Field;
  readonly stage: Stage;
  readonly underlines: Underlines;
  readonly typing = new Typing();
  readonly findings: FieldFindings;
  /** The findings that are underlined. */
  underlined: readonly Finding[] = [];

  private tints: Tint[] = [];
  /** `null` until the field is entered, which waits for the site's settings. */
  private context: string | null = null;
  private wasSilent = false;
  private due = { frame: 0, check: false, drawing: false };
  private layoutWatch: AbortController | null = null;

  constructor(
    private readonly found: FoundField,
    private readonly listener: LiveFieldListener,
    private readonly signal: AbortSignal,
  ) {
    this.field = found.adapter.open(found.element, {
      signal,
      hiddenRoot: () => this.underlines.mount(),
      changed: () => this.contentChanged(),
    });
    this.stage = new Stage(found.element);
    this.underlines = new Underlines(this.field, this.stage, signal);
    const host = {
      isReady: () => this.sync() && this.canBeChecked(),
      context: () => this.context ?? '',
      updated: () => this.findingsUpdated(),
      failed: (error: unknown) => listener.failed(error),
    };
    this.findings = new FieldFindings(this.field, this.typing, host, signal);
    signal.addEventListener('abort', () => {
      cancelAnimationFrame(this.due.frame);
      this.layoutWatch?.abort();
      restoreNativeUnderlines(found.element);
    });
  }

  get text(): string {
    return this.findings.text;
  }

  /** The field has the focus again. The page around it may be another by now. */
  enter(): void {
    this.underlines.raise();
    this.pageChanged();
    if (pageContext(this.field.element) === this.context) this.check();
    else this.recheck();
  }

  recheck(): void {
    this.context = pageContext(this.field.element);
    this.refresh('drawing');
    this.findings.recheck();
    this.stepBackIfTooLong();
  }

  /** Reads the field now, and says whether it may still be used. */
  sync(): boolean {
    if (this.signal.aborted) return false;
    const { element, adapter } = this.found;
    if (isOrphaned() || !element.isConnected || !adapter.isEditable(element)) {
      this.listener.lost();
      return false;
    }
    const before = this.text;
    const text = this.field.read();
    if (text !== before) {
      const change = this.findings.edit(text);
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

  /** Spares an animation frame when there is nothing new to read. */
  refreshIfEdited(): void {
    if (!this.due.frame && this.field.read() !== this.text) this.refresh();
  }

  /** Reads, checks and draws without waiting for the next frame. */
  update(): void {
    if (!this.sync()) return;
    if (this.due.check) this.check();
    const { frame, check, drawing } = this.due;
    cancelAnimationFrame(frame);
    this.due = { frame: 0, check: false, drawing: false };
    if (check || drawing) this.draw();
  }

  /** Tints a span, in place of the last one with that look. */
  tint(look: Look, span: Span | null): void {
    this.tints = this.tints.filter((tint) => tint.look !== look);
    if (span) this.tints.push({ look, start: span.start, end: span.end });
    this.refresh('drawing');
  }

  /** The finding whose underline is at this point of the viewport. */
  findingAt(point: Position): Finding | undefined {
    const drawn = this.underlines.underlineAt(point);
    return drawn && this.underlined.find(({ start }) => start === drawn.start);
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  private check(): void {
    this.findings.scheduler.check();
    this.stepBackIfTooLong();
  }

  private canBeChecked(): boolean {
    return this.context !== null && !this.typing.composing && this.findings.silence !== 'tooLong';
  }

  private stepBackIfTooLong(): void {
    if (this.findings.silence !== 'tooLong' || this.signal.aborted) return;
    this.listener.tooLong();
    restoreNativeUnderlines(this.field.element);
  }

  private contentChanged(): void {
    if (this.field.read() === this.text) this.underlines.reformatted();
    this.refresh('drawing');
  }

  private findingsUpdated(): void {
    const isSilent = this.findings.silence !== null;
    // The browser may have a dictionary for text that we leave alone.
    if (isSilent) restoreNativeUnderlines(this.field.element);
    else if (/\S/.test(this.text)) hideNativeUnderlines(this.field.element);
    const offered = this.findings.offered();
    // Most answers change no underline, though they may change the suggestions behind one.
    if (isSilent === this.wasSilent && lookAlike(offered, this.underlined)) this.underlined = offered;
    else this.refresh('drawing');
    this.wasSilent = isSilent;
    this.listener.checked();
  }

  private pageChanged(): void {
    this.underlines.pageChanged();
    this.listener.pageChanged();
    this.refresh('drawing');
  }

  private draw(): void {
    this.underlined = this.findings.offered();
    this.underlines.draw(this.underlined, this.tints);
    const showsAnything = this.listener.drawn() || this.underlined.length + this.tints.length > 0;
    if (!showsAnything) {
      this.layoutWatch?.abort();
      this.layoutWatch = null;
      this.underlines.pageChanged();
    } else if (!this.layoutWatch) {
      const { signal } = (this.layoutWatch = new AbortController());
      for (const watched of new Set([this.field.element, this.stage.anchor])) {
        watchLayout(watched, () => this.pageChanged(), signal);
      }
    }
  }
}

function lookAlike(some: readonly Finding[], others: readonly Finding[]): boolean {
  const same = ({ start, end, kind }: Finding, other: Finding | undefined): boolean =>
    start === other?.start && end === other.end && kind === other.kind;
  return some === others || (some.length === others.length && some.every((finding, at) => same(finding, others[at])));
}

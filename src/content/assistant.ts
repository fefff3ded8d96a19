import { type Finding, LIMITS, send, type Shortcut, type SiteState } from '../protocol/index.ts';
import { t } from './browser.ts';
import type { Card } from './card/card.ts';
import { Notes } from './card/notes.ts';
import { Offer } from './card/offer.ts';
import { consume } from './dom.ts';
import { isSecret } from './fields/eligibility.ts';
import type { FoundField } from './fields/index.ts';
import { Autocorrect } from './fixing/autocorrect.ts';
import { Fixer } from './fixing/fixer.ts';
import { FinishedText } from './learning/finished-text.ts';
import { LiveField } from './live-field.ts';
import type { Change } from './text/change.ts';
import { hasLetters } from './text/words.ts';

export interface AssistantHost {
  readonly card: Card;
  readonly signal: AbortSignal;
  /** `null` until the worker has said whether the site is on. */
  site(): SiteState | null;
  counted(): void;
  lost(): void;
}

/** All that TidyType does for one field. It turns the user's events into checks, cards, fixes and learning. */
export class Assistant {
  readonly live: LiveField;
  private readonly notes: Notes;
  private readonly fixer: Fixer;
  private readonly autocorrect: Autocorrect;
  private readonly offer: Offer;
  private readonly finished = new FinishedText();
  /** The last fix that a shortcut asked for, until it is made. */
  private fixing: Promise<void> | null = null;

  constructor(
    found: FoundField,
    private readonly host: AssistantHost,
  ) {
    const { card, signal } = host;
    const notes = (this.notes = new Notes(card, found.element));
    const live = (this.live = new LiveField(
      found,
      {
        edited: (change, before) => this.edited(change, before),
        settled: () => queueMicrotask(() => void this.autocorrect.run()),
        drawn: () => {
          card.reposition();
          host.counted();
        },
        failed: (error) => notes.failureOnce(error),
        tooLong: () => notes.once(t('tooLong', LIMITS.fieldLength.toLocaleString('en'))),
        lost: () => {
          // A form that is sent often removes or disables its field.
          if (!isSecret(found.element)) this.finish();
          host.lost();
        },
      },
      signal,
    ));
    const fixer = (this.fixer = new Fixer(live, notes));
    this.autocorrect = new Autocorrect(live, fixer, () => host.site()?.autocorrect ?? false);
    this.offer = new Offer({ live, fixer, card, notes, site: () => host.site() });
    signal.addEventListener('abort', () => card.leave(found.element));
  }

  /** A real event in this field: a key, an input, a paste, a press or a click. */
  onEvent(event: Event): void {
    const { live } = this;
    if (event instanceof KeyboardEvent && !event.isComposing && this.onKey(event)) return consume(event);
    if (event.type === 'click') return this.onClick(event as MouseEvent);
    const wasTyping = live.typing.underWay;
    live.typing.notice(event);
    live.refresh((wasTyping && !live.typing.underWay) || event.type === 'compositionend' ? 'check' : undefined);
  }

  /** Says whether the shortcut had anything to do. */
  onShortcut(shortcut: Shortcut): boolean {
    if (shortcut === 'open-card') return this.openNextCard();
    const fix = this.fixFor(shortcut);
    if (!fix) return false;
    // Until an editor has drawn a fix, its word is still there, and would be picked a second time.
    const done = (this.fixing?.then(() => this.fixFor(shortcut)?.()) ?? fix()).finally(() => {
      if (this.fixing === done) this.fixing = null;
    });
    this.fixing = done;
    return true;
  }

  /** The user has left the field, so its last word and its text are finished. */
  leave(): void {
    this.host.card.leave(this.live.field.element);
    this.live.typing.interrupt();
    this.live.refresh('check');
    if (this.live.sync()) this.finish();
  }

  private shortcutTargets(): Finding[] {
    const { live } = this;
    return live.sync() && !live.typing.composing ? live.offered() : [];
  }

  private openNextCard(): boolean {
    const { live, offer } = this;
    const findings = this.shortcutTargets();
    const from = offer.finding ? offer.finding.end + 1 : (live.field.caret() ?? 0);
    const next = findings.find(({ end }) => end >= from) ?? findings[0];
    if (next) offer.open(next, true);
    return next !== undefined;
  }

  /** The fix that the shortcut stands for in the text as it is now. */
  private fixFor(shortcut: Shortcut): (() => Promise<void>) | null {
    const { live, fixer, offer } = this;
    const findings = this.shortcutTargets();
    if (findings.length === 0) return null;
    if (shortcut === 'take-first') {
      const caret = live.field.caret() ?? 0;
      const fixable = findings.filter(({ suggestions }) => suggestions.length > 0);
      const finding = offer.finding ?? fixable.findLast(({ start }) => start <= caret) ?? fixable[0];
      const suggestion = finding?.suggestions[0];
      return finding && suggestion !== undefined ? () => fixer.take(finding, suggestion) : null;
    }
    const sure = findings.filter((finding) => finding.sure);
    return sure.length > 0 ? () => fixer.takeAll(sure) : null;
  }

  /** Reports what the user wrote since the last time. */
  private finish(text = this.live.text): void {
    if (!this.host.site()) return;
    for (const part of this.finished.take(text)) {
      send('learnText', part).catch((error: unknown) => this.notes.failureOnce(error));
    }
  }

  private onKey(event: KeyboardEvent): boolean {
    const plainBackspace = event.key === 'Backspace' && !event.ctrlKey && !event.altKey && !event.metaKey;
    if (plainBackspace) return this.autocorrect.revert();
    this.autocorrect.moveOn();
    // A chat sends and empties its field on Enter, perhaps before the last letters were read.
    if (event.key === 'Enter') this.live.sync();
    return false;
  }

  private onClick(event: MouseEvent): void {
    const { live } = this;
    if (event.button !== 0 || event.detail > 1 || event.shiftKey || event.ctrlKey || event.metaKey) return;
    live.update();
    const finding = live.underlines.findingAt({ x: event.clientX, y: event.clientY });
    if (finding && live.field.caret() !== null) this.offer.open(finding, false);
  }

  private edited(change: Change, before: string): void {
    const { text, typing, field } = this.live;
    this.host.card.leave(field.element);
    this.fixer.edited(change);
    if (!hasLetters(text)) {
      // Emptied by the page, the text was sent. Emptied by the user, it was thrown away.
      if (!typing.deleting) this.finish(before);
      this.finished.startAnew();
    }
    this.finished.edit(change, typing.justActed);
  }
}

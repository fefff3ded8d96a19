import { LIMITS, send, type SiteState } from '../protocol/index.ts';
import { t } from './browser.ts';
import type { Card } from './card/card.ts';
import { CornerMark } from './card/corner-mark.ts';
import { Notes } from './card/notes.ts';
import { Offer } from './card/offer.ts';
import { consume, isModifierKey, isTextKey } from './dom.ts';
import { holdsPrivateData } from './fields/eligibility.ts';
import type { FoundField } from './fields/field.ts';
import { Autocorrect } from './fixing/autocorrect.ts';
import { Fixer } from './fixing/fixer.ts';
import { FinishedText } from './learning/finished-text.ts';
import { LiveField } from './live-field.ts';
import type { Position } from './overlay/geometry.ts';
import { Shortcuts } from './shortcuts.ts';
import type { Change } from './text/change.ts';
import { hasLetters } from './text/words.ts';

export interface AssistantHost {
  readonly card: Card;
  readonly signal: AbortSignal;
  /** `null` until the worker has said whether the site is on. */
  site(): SiteState | null;
  /** Whether this is the field in use. */
  isActive(): boolean;
  countChanged(): void;
  lost(): void;
}

/** All that TidyType does for one field. It turns the user's events into checks, cards, fixes and learning. */
export class Assistant {
  readonly live: LiveField;
  readonly offer: Offer;
  readonly shortcuts: Shortcuts;
  private readonly notes: Notes;
  private readonly fixer: Fixer;
  private readonly corrector: Autocorrect;
  private readonly mark: CornerMark;
  private readonly finished = new FinishedText();
  /** A click that hit no underline. The first click in a field comes before the field has any. */
  private unansweredClick: Position | null = null;

  constructor(
    readonly found: FoundField,
    private readonly host: AssistantHost,
  ) {
    const { card, signal } = host;
    const notes = (this.notes = new Notes(card, found.element));
    const live = (this.live = new LiveField(
      found,
      {
        edited: (change, before) => this.edited(change, before),
        checked: () => this.corrector.run(),
        drawn: () => this.drawn(),
        pageChanged: () => this.mark.pageChanged(),
        failed: (error) => notes.failureOnce(error),
        tooLong: () => notes.once(t('tooLong', LIMITS.fieldLength.toLocaleString('en'))),
        lost: () => {
          // A form that is sent often removes or disables its field.
          this.learnFrom(live.text);
          host.lost();
        },
      },
      signal,
    ));
    const fixer = (this.fixer = new Fixer(live, notes));
    const offer = (this.offer = new Offer({ live, fixer, card, notes, site: () => host.site() }));
    this.corrector = new Autocorrect(live, fixer, notes, () => host.site()?.autocorrect ?? false);
    this.shortcuts = new Shortcuts(live, fixer, offer);
    this.mark = new CornerMark(live, card.presses, (box) => offer.toggleList(box), signal);
    signal.addEventListener('abort', () => card.leave(found.element));
  }

  /** A real event in this field: a key, an input, a paste, a press or a click. */
  onEvent(event: Event): void {
    const { live } = this;
    this.unansweredClick = null;
    this.fixer.guard.notice(event);
    if (event instanceof KeyboardEvent && !event.isComposing && this.onKey(event)) return consume(event);
    if (event.type === 'pointerdown') this.corrector.moveOn();
    if (event.type === 'click') return this.onClick(event as MouseEvent);
    const wasTyping = live.typing.underWay;
    live.typing.notice(event);
    if ((wasTyping && !live.typing.underWay) || event.type === 'compositionend') live.refresh('check');
    // The edit that follows a typed character asks for a frame itself, when the browser is about to draw one anyway.
    else if (!(wasTyping && typesCharacter(event))) live.refresh();
  }

  onSelectionChange(): void {
    this.fixer.guard.repair();
  }

  /** The user has left the field, so its last word and its text are finished. */
  leave(): void {
    this.unansweredClick = null;
    this.fixer.guard.release();
    this.host.card.leave(this.found.element);
    this.live.typing.interrupt();
    this.live.refresh('check');
    if (this.live.sync()) this.learnFrom(this.live.text);
  }

  /** The site's settings have come or changed. A field that was left before they came is learned from only now. */
  siteChanged(): void {
    this.live.recheck();
    if (!this.host.isActive() && this.live.sync()) this.learnFrom(this.live.text);
  }

  /** Reports what the user wrote since the last time. */
  private learnFrom(text: string): void {
    if (!this.host.site() || holdsPrivateData(this.found.element)) return;
    for (const part of this.finished.take(text)) {
      send('learnText', part).catch((error: unknown) => this.notes.failureOnce(error));
    }
  }

  private onKey(event: KeyboardEvent): boolean {
    const plainBackspace = event.key === 'Backspace' && !event.ctrlKey && !event.altKey && !event.metaKey;
    if (plainBackspace) return this.corrector.revert();
    if (!isModifierKey(event)) this.corrector.moveOn();
    // A chat sends and empties its field on Enter, so this is the last chance to read it and to correct it.
    if (event.key === 'Enter' && this.live.sync()) this.corrector.beforeEnter();
    return false;
  }

  private onClick(event: MouseEvent): void {
    if (event.button !== 0 || event.detail > 1 || event.shiftKey || event.ctrlKey || event.metaKey) return;
    this.live.update();
    this.unansweredClick = { x: event.clientX, y: event.clientY };
    this.answerClick();
  }

  private answerClick(): void {
    const { live, unansweredClick } = this;
    const finding = unansweredClick && live.findingAt(unansweredClick);
    const caret = finding ? live.field.caret() : null;
    // After scrolling, another word may lie where the click was.
    if (!finding || caret === null || caret < finding.start - 1 || caret > finding.end + 1) return;
    this.unansweredClick = null;
    this.offer.open(finding, false);
  }

  private drawn(): boolean {
    const { host, live } = this;
    host.card.reposition();
    host.countChanged();
    if (this.unansweredClick) queueMicrotask(() => this.answerClick());
    const isMarked = host.isActive() && host.site()?.cornerMark === true && !live.findings.silence;
    return this.mark.draw(isMarked && hasLetters(live.text));
  }

  private edited(change: Change, before: string): void {
    const { text, typing, field } = this.live;
    this.unansweredClick = null;
    this.host.card.leave(field.element);
    this.fixer.edited(change);
    if (!hasLetters(text)) {
      // If the page emptied the field, the text was sent. If the user did, it was thrown away.
      if (!typing.deleting) this.learnFrom(before);
      this.finished.startAnew();
    }
    this.finished.edit(change, typing.justActed && !this.fixer.isRetyping);
  }
}

function typesCharacter(event: Event): boolean {
  return event instanceof KeyboardEvent ? isTextKey(event) : event.type === 'beforeinput';
}

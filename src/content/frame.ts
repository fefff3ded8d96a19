import type { Notice, SkippedField } from '../protocol/index.ts';
import { Assistant } from './assistant.ts';
import { isOrphaned, onNotice } from './browser.ts';
import { removeAnnouncements } from './card/announce.ts';
import { Card } from './card/card.ts';
import { Notes } from './card/notes.ts';
import { ContextMenu } from './context-menu.ts';
import { consume, focusedElement, isNode, listen, rootOf } from './dom.ts';
import { canBeRequested, DECIDING_ATTRIBUTES, requestChecking } from './fields/eligibility.ts';
import type { FoundField } from './fields/field.ts';
import { findField } from './fields/index.ts';
import { isFromUser } from './fields/insert-text.ts';
import { watchPasswords } from './fields/passwords.ts';
import { Site } from './site.ts';

/** Fields keep their underlines after losing the focus, up to this many. */
const MOST_FIELDS = 6;
const USER_EVENTS = [
  'keydown',
  'beforeinput',
  'paste',
  'drop',
  'pointerdown',
  'click',
  'compositionstart',
  'compositionend',
];

/** Follows the focus in one frame, and gives each field that may be checked an assistant. */
export class Frame {
  private readonly card: Card;
  private readonly menu: ContextMenu;
  private readonly site: Site;
  /** The most recently used last. */
  private readonly assistants = new Map<Element, { assistant: Assistant; lifetime: AbortController }>();
  private readonly watchedRoots = new WeakSet<ShadowRoot>();
  private inUse: Assistant | null = null;

  constructor(
    private readonly signal: AbortSignal,
    private readonly retire: () => void,
  ) {
    this.card = new Card(signal);
    this.menu = new ContextMenu(() => [...this.assistants.values()].map(({ assistant }) => assistant), signal);
    this.site = new Site(signal, { changed: () => this.onSiteChanged(), failed: (error) => this.onSiteFailed(error) });
    onNotice((notice) => this.onNotice(notice), signal);
    listen(window, USER_EVENTS, (event) => this.onUserEvent(event), signal);
    listen(window, ['selectionchange'], ({ isTrusted }) => isTrusted && this.inUse?.onSelectionChange(), signal);
    // A page that sets a field's value fires no input event. After a reset, the value changes only once the event is over.
    listen(window, ['selectionchange', 'keyup'], () => this.inUse?.live.refreshIfEdited(), signal);
    listen(window, ['reset'], () => this.inUse?.live.refresh(), signal);
    listen(window, ['submit', 'pagehide'], () => this.inUse?.leave(), signal);
    // What an editor's frame has drawn in the page around it would outlive the frame.
    listen(window, ['pagehide'], () => window.frameElement && this.dropAll(), signal);
    this.watchFocus(window);
    signal.addEventListener('abort', () => this.dropAll());
    if (document.hasFocus()) this.follow();
  }

  private watchFocus(root: Window | ShadowRoot): void {
    const onFocus = (event: Event): void => {
      this.watchRootsOf(event);
      this.follow()?.live.refresh();
    };
    listen(root, ['focus', 'input'], onFocus, this.signal);
    listen(root, ['blur'], (event) => this.onBlur(event), this.signal);
  }

  /** Neither a move of the focus within a shadow root nor a change of attribute there is seen from outside. */
  private watchRootsOf(event: Event): void {
    for (const root of event.composedPath()) {
      if (!(root instanceof ShadowRoot) || this.watchedRoots.has(root)) continue;
      this.watchedRoots.add(root);
      watchPasswords(root);
      this.watchFocus(root);
    }
  }

  private onUserEvent(event: Event): void {
    // Chromium marks even the real end of a composition as untrusted.
    if (!isFromUser(event) && event.type !== 'compositionend') return;
    if (isOrphaned()) return this.retire();
    if (event.type === 'pointerdown') this.watchRootsOf(event);
    const isKey = event instanceof KeyboardEvent && !event.isComposing;
    const assistant = this.follow();
    const shortcut = isKey && assistant && this.site.shortcutFor(event);
    if (shortcut && assistant.shortcuts.press(shortcut, event)) return consume(event);
    if (isKey && this.card.onKeyDown(event)) return;
    assistant?.onEvent(event);
  }

  private onBlur(event: FocusEvent): void {
    const { inUse } = this;
    const isInField = (target?: EventTarget | null): boolean =>
      isNode(target) && !!inUse?.found.element.contains(target);
    const [target] = event.composedPath();
    const leavesFrame = !isNode(target) || target === document;
    // In a block editor, the focus goes from block to block within the one field.
    if (!inUse || !(leavesFrame || isInField(target)) || isInField(event.relatedTarget)) return;
    this.inUse = null;
    inUse.leave();
  }

  private onNotice(notice: Notice): SkippedField | undefined {
    if (notice.notice === 'changed') this.site.markStale();
    if (notice.notice === 'menu') this.menu.choose(notice.item);
    if (notice.notice === 'explain-field') return this.skippedField()?.skipped;
    if (notice.notice === 'check-field') this.checkSkippedField();
    return undefined;
  }

  /** The field that had the focus when the popup opened, if that is in this frame and is not checked. */
  private skippedField(): { found: FoundField; skipped: SkippedField } | null {
    const frame = window.frameElement;
    const focused = frame && rootOf(frame).activeElement !== frame ? null : focusedElement();
    const found = focused && findField(focused);
    const silence = found && this.assistants.get(found.element)?.assistant.live.findings.silence;
    const reason = found && (this.site.skipReasonFor(found) ?? silence);
    return found && reason ? { found, skipped: { reason, canCheck: canBeRequested(found, reason) } } : null;
  }

  private checkSkippedField(): void {
    const field = this.skippedField();
    if (!field?.skipped.canCheck) return;
    requestChecking(field.found.element);
    this.follow()?.live.refresh('check');
  }

  /** The assistant of the field that has the focus, if that may be checked. */
  private follow(): Assistant | null {
    const focused = focusedElement();
    if (this.inUse && focused === this.inUse.found.element) return this.inUse;
    const found = focused && !this.signal.aborted ? findField(focused) : null;
    if (found && found.element === this.inUse?.found.element) return this.inUse;
    if (found && this.site.state?.enabled !== false) this.prepare(found);
    const next = found && this.site.mayAllow(found) ? this.assistantFor(found) : null;
    if (next === this.inUse) return next;
    const last = this.inUse;
    this.inUse = next;
    last?.leave();
    this.site.forgetCount();
    if (next && this.site.state) {
      this.site.wakeWorker();
      next.live.enter();
    }
    return next;
  }

  private prepare({ adapter, element }: FoundField): void {
    const followAgain = (): unknown => document.hasFocus() && this.follow();
    adapter.prepare?.(element)?.then(followAgain, (error: unknown) => this.onSiteFailed(error));
  }

  private assistantFor(found: FoundField): Assistant {
    const { element } = found;
    const entry = this.assistants.get(element) ?? this.createAssistant(found);
    this.assistants.delete(element);
    // A lone block counts as a field until its editor has a second one.
    if (!element.isContentEditable) {
      for (const other of [...this.assistants.keys()]) {
        if (element.contains(other) && other.matches('[contenteditable]')) this.drop(other);
      }
    }
    this.assistants.set(element, entry);
    const [oldest] = this.assistants.keys();
    if (oldest && this.assistants.size > MOST_FIELDS) this.drop(oldest);
    return entry.assistant;
  }

  private createAssistant(found: FoundField): { assistant: Assistant; lifetime: AbortController } {
    const { element } = found;
    const lifetime = new AbortController();
    const assistant: Assistant = new Assistant(found, {
      card: this.card,
      signal: lifetime.signal,
      site: () => this.site.state,
      isActive: () => assistant === this.inUse,
      countChanged: () => {
        const { underlined, typing } = assistant.live;
        if (assistant === this.inUse) this.site.showCount(underlined.length, typing.underWay);
      },
      lost: () => (isOrphaned() ? this.retire() : this.drop(element)),
    });
    const attributes = new MutationObserver(() => {
      if (assistant.live.sync() && !this.site.mayAllow(found)) this.drop(element);
    });
    attributes.observe(element, { attributeFilter: DECIDING_ATTRIBUTES });
    lifetime.signal.addEventListener('abort', () => attributes.disconnect());
    this.menu.start();
    return { assistant, lifetime };
  }

  private drop(element: Element): void {
    const entry = this.assistants.get(element);
    this.assistants.delete(element);
    entry?.lifetime.abort();
    if (entry?.assistant !== this.inUse) return;
    this.inUse = null;
    this.site.showCount(0);
  }

  private dropAll(): void {
    for (const element of [...this.assistants.keys()]) this.drop(element);
    this.card.close();
    removeAnnouncements();
  }

  private onSiteChanged(): void {
    for (const { assistant } of [...this.assistants.values()]) {
      if (this.site.mayAllow(assistant.found)) assistant.siteChanged();
      else this.drop(assistant.found.element);
    }
    if (document.hasFocus()) this.follow();
  }

  private onSiteFailed(error: unknown): void {
    if (isOrphaned()) this.retire();
    else if (this.inUse) new Notes(this.card, this.inUse.found.element).failure(error);
  }
}

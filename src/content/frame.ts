import { Assistant } from './assistant.ts';
import { isOrphaned } from './browser.ts';
import { Card } from './card/card.ts';
import { Notes } from './card/notes.ts';
import { consume, focusedElement, listen } from './dom.ts';
import { DECIDING_ATTRIBUTES } from './fields/eligibility.ts';
import { findField, type FoundField } from './fields/index.ts';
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
  private readonly site: Site;
  /** The most recently used last. */
  private readonly assistants = new Map<Element, { assistant: Assistant; lifetime: AbortController }>();
  private readonly watchedRoots = new WeakSet<ShadowRoot>();
  private active: Assistant | null = null;

  constructor(
    private readonly signal: AbortSignal,
    private readonly retire: () => void,
  ) {
    this.card = new Card(signal);
    this.site = new Site(signal, { changed: () => this.onSiteChanged(), failed: (error) => this.onSiteFailed(error) });
    listen(window, USER_EVENTS, (event) => this.onUserEvent(event), signal);
    listen(window, ['selectionchange', 'keyup', 'reset'], () => this.active?.live.refresh(), signal);
    listen(window, ['submit', 'pagehide'], () => this.active?.leave(), signal);
    this.watchFocus(window);
    signal.addEventListener('abort', () => [...this.assistants.keys()].forEach((element) => this.drop(element)));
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
    if (shortcut && assistant.onShortcut(shortcut)) return consume(event);
    if (isKey && this.card.onKeyDown(event)) return;
    assistant?.onEvent(event);
  }

  private onBlur(event: Event): void {
    const { active } = this;
    const [target] = event.composedPath();
    if (!active || (target instanceof Node && target !== document && !active.live.field.element.contains(target)))
      return;
    this.active = null;
    active.leave();
  }

  /** The assistant of the field that has the focus, if that may be checked. */
  private follow(): Assistant | null {
    const focused = focusedElement();
    if (this.active && focused === this.active.live.field.element) return this.active;
    const found = focused && !this.signal.aborted ? findField(focused) : null;
    const next = found && this.site.mayAllow(found.element) ? this.assistantFor(found) : null;
    if (next === this.active) return next;
    this.active?.leave();
    this.active = next;
    this.site.forgetCount();
    if (this.site.state) next?.live.enter();
    return next;
  }

  private assistantFor(found: FoundField): Assistant {
    const { element } = found;
    const entry = this.assistants.get(element) ?? this.hire(found);
    this.assistants.delete(element);
    this.assistants.set(element, entry);
    const [oldest] = this.assistants.keys();
    if (oldest && this.assistants.size > MOST_FIELDS) this.drop(oldest);
    return entry.assistant;
  }

  private hire(found: FoundField): { assistant: Assistant; lifetime: AbortController } {
    const { element } = found;
    const lifetime = new AbortController();
    const assistant: Assistant = new Assistant(found, {
      card: this.card,
      signal: lifetime.signal,
      site: () => this.site.state,
      counted: () => {
        if (assistant === this.active) this.site.showCount(assistant.live.shown.length);
      },
      lost: () => (isOrphaned() ? this.retire() : this.drop(element)),
    });
    const attributes = new MutationObserver(() => {
      if (assistant.live.sync() && !(findField(element) && this.site.mayAllow(element))) this.drop(element);
    });
    attributes.observe(element, { attributeFilter: DECIDING_ATTRIBUTES });
    lifetime.signal.addEventListener('abort', () => attributes.disconnect());
    return { assistant, lifetime };
  }

  private drop(element: Element): void {
    const entry = this.assistants.get(element);
    this.assistants.delete(element);
    entry?.lifetime.abort();
    if (entry?.assistant !== this.active) return;
    this.active = null;
    this.site.showCount(0);
  }

  private onSiteChanged(): void {
    for (const { assistant } of [...this.assistants.values()]) {
      const { element } = assistant.live.field;
      if (this.site.mayAllow(element)) assistant.live.recheck();
      else this.drop(element);
    }
    if (document.hasFocus()) this.follow();
  }

  private onSiteFailed(error: unknown): void {
    if (isOrphaned()) this.retire();
    else if (this.active) new Notes(this.card, this.active.live.field.element).failure(error);
  }
}

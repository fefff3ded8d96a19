import { consume, create, listen } from '../dom.ts';
import { type Box, zoomOf } from '../overlay/geometry.ts';
import { createRoot, raise, themeOf } from '../overlay/host.ts';
import { t } from '../browser.ts';
import { createVoice, speak } from './announce.ts';
import styles from './card.css?inline';
import type { CardContent } from './content.ts';
import { parentFor, place } from './place.ts';

export interface CardRequest {
  readonly field: HTMLElement;
  readonly content: CardContent;
  /** Where the card points, in the viewport. `null` closes it. */
  anchor(): Box | null;
  /** Opened by a shortcut, so Enter takes the first item. After a click, Enter is still typing. */
  readonly byKeyboard?: boolean;
  /** A note outlasts typing, and leaves the arrow keys alone. */
  readonly lasting?: boolean;
  closed?(): void;
}

const POINTER_EVENTS = [
  'pointerdown',
  'pointerup',
  'mousedown',
  'mouseup',
  'touchstart',
  'touchend',
  'click',
  'dblclick',
] as const;

/** The one card of a frame. It never takes the focus, and it obeys only real events. */
export class Card {
  private root?: ShadowRoot;
  private shown: (CardRequest & { box: HTMLElement; voice: HTMLElement }) | null = null;
  private active = -1;
  private consumedKey = '';

  /** The listeners are added before the page's own, so that it sees no "outside click" on the card. */
  constructor(signal: AbortSignal) {
    listen(window, POINTER_EVENTS, (event) => this.onPointer(event), signal);
    listen(window, ['keyup'], (event) => this.onKeyUp(event), signal);
    signal.addEventListener('abort', () => this.close());
  }

  open(request: CardRequest): void {
    this.close();
    const { field, content } = request;
    const voice = createVoice();
    const attributes = { class: 'card', popover: 'manual', role: 'dialog', 'aria-label': t('cardLabel') };
    const box = create('div', { ...attributes, lang: 'en', 'data-theme': themeOf(field) }, ...content.parts, voice);
    const parent = parentFor(field);
    box.style.zoom = String(1 / zoomOf(parent));
    this.root ??= createRoot(styles);
    this.root.append(box);
    (parent.shadowRoot ?? parent).append(this.root.host);
    raise(box);

    this.shown = { ...request, box, voice };
    this.reposition();
    this.activate(request.byKeyboard ? 0 : -1);
    speak(voice, content.spoken);
  }

  close(): void {
    const { shown } = this;
    this.shown = null;
    shown?.box.remove();
    this.root?.host.remove();
    shown?.closed?.();
  }

  /** Closes the card if it is about this field's text. */
  leave(field: HTMLElement): void {
    if (this.shown?.field === field && !this.shown.lasting) this.close();
  }

  reposition(): void {
    if (!this.shown) return;
    const word = this.shown.anchor();
    if (word) place(this.shown.box, word);
    else this.close();
  }

  /** Takes the keys that work the card, and says whether this was one. */
  onKeyDown(event: KeyboardEvent): boolean {
    if (!this.shown || /^(?:Shift|Control|Alt|Meta|CapsLock)$/.test(event.key)) return false;
    const { content, lasting, byKeyboard, voice } = this.shown;
    const key = event.shiftKey || event.ctrlKey || event.altKey || event.metaKey ? '' : event.key;
    const count = content.items.length;
    if (key === 'Escape') {
      this.close();
    } else if (key === 'Enter' && this.active >= 0) {
      this.choose(this.active);
    } else if ((key === 'ArrowDown' || key === 'ArrowUp') && (!lasting || byKeyboard)) {
      this.activate(key === 'ArrowDown' ? (this.active + 1) % count : (this.active > 0 ? this.active : count) - 1);
      voice.dataset.text = t('position', content.items[this.active]?.label ?? '', `${this.active + 1}`, `${count}`);
    } else {
      if (!lasting) this.close();
      return false;
    }
    this.consumedKey = key;
    consume(event);
    return true;
  }

  /** Some dialogs close when Escape comes up. */
  private onKeyUp(event: KeyboardEvent): void {
    if (event.key === this.consumedKey) consume(event);
    this.consumedKey = '';
  }

  private onPointer(event: MouseEvent | TouchEvent): void {
    if (!this.shown || !this.root || !event.isTrusted) return;
    if (event.composedPath()[0] !== this.root.host) {
      if (event.type === 'pointerdown') this.close();
      return;
    }
    event.stopImmediatePropagation();
    if (event.type === 'mousedown') event.preventDefault();
    if (event.type !== 'click' || !(event instanceof MouseEvent)) return;
    event.preventDefault();
    // From outside a closed root, an event does not tell what it hit.
    const hit = this.root.elementFromPoint(event.clientX, event.clientY);
    this.choose(this.shown.content.items.findIndex(({ element }) => element.contains(hit)));
  }

  private activate(active: number): void {
    this.active = active;
    this.shown?.content.items.forEach(({ element }, index) => {
      element.classList.toggle('active', index === active);
      if (element.hasAttribute('aria-selected')) element.setAttribute('aria-selected', String(index === active));
      if (index === active && this.shown)
        this.shown.box.scrollLeft = element.offsetLeft - this.shown.box.clientWidth / 2;
    });
  }

  private choose(index: number): void {
    const item = this.shown?.content.items[index];
    if (!item) return;
    this.close();
    item.run();
  }
}

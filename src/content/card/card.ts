import { t } from '../browser.ts';
import { consume, create, isModifierKey, listen } from '../dom.ts';
import { type Box, boundsOf, zoomOf } from '../overlay/geometry.ts';
import { createRoot, raise, themeOf } from '../overlay/host.ts';
import { Stage } from '../overlay/stage.ts';
import { createVoice, speak } from './announce.ts';
import styles from './card.css?inline';
import type { CardContent } from './content.ts';
import { parentFor, place } from './place.ts';
import { Presses } from './presses.ts';

export interface CardRequest {
  readonly field: HTMLElement;
  readonly content: CardContent;
  /** Where the card points, in the viewport. `null` closes it. */
  anchor(): Box | null;
  /** The field's text, in the viewport, if the card is to keep off it. */
  keepClear?(): Box | null;
  /** Only a card that the keyboard opened takes the arrows and Enter. After a click, they belong to the field. */
  readonly byKeyboard?: boolean;
  /** A note outlasts edits and the focus. It also outlasts keys, unless it takes the arrows and Enter. */
  readonly lasting?: boolean;
  closed?(): void;
}

interface Shown extends CardRequest {
  readonly stage: Stage;
  readonly root: ShadowRoot;
  readonly box: HTMLElement;
  readonly voice: HTMLElement;
}

/** The one card of a frame. It never takes the focus, and it obeys only real events. */
export class Card {
  readonly presses: Presses;
  private showing: Shown | null = null;
  private active = -1;
  private consumedKey = '';

  constructor(signal: AbortSignal) {
    this.presses = new Presses(() => this.close(), signal);
    listen(window, ['keyup'], (event) => this.onKeyUp(event), signal);
  }

  open(request: CardRequest): void {
    this.close();
    const { field, content, byKeyboard } = request;
    const voice = createVoice();
    const attributes = { class: 'card', popover: 'manual', role: 'dialog', 'aria-label': t('cardLabel') };
    const box = create('div', { ...attributes, lang: 'en', 'data-theme': themeOf(field) }, ...content.parts, voice);
    const stage = new Stage(field);
    const parent = parentFor(stage.anchor);
    box.style.zoom = String(1 / zoomOf(parent));
    const root = createRoot(styles, stage.document);
    root.append(box);
    (parent.shadowRoot ?? parent).append(root.host);
    raise(box);
    this.presses.onClick(root.host, ({ clientX, clientY }) => {
      // From outside a closed root, an event does not tell what it hit.
      const hit = root.elementFromPoint(clientX, clientY);
      this.choose(content.items.findIndex(({ element }) => element.contains(hit)));
    });

    this.showing = { ...request, stage, root, box, voice };
    this.reposition();
    this.activate(byKeyboard ? 0 : -1);
    speak(voice, byKeyboard ? `${content.spoken} ${t('keysHint')}` : content.spoken);
  }

  close(): void {
    const shown = this.showing;
    this.showing = null;
    shown?.root.host.remove();
    shown?.closed?.();
  }

  /** Closes the card if it is about this field's text. */
  leave(field: HTMLElement): void {
    if (this.showing?.field === field && !this.showing.lasting) this.close();
  }

  reposition(): void {
    const shown = this.showing;
    if (!shown) return;
    const [word, text] = [shown.anchor(), shown.keepClear?.()];
    if (!word) return this.close();
    const projection = shown.stage.projection();
    place(shown.box, shown.stage.window, boundsOf(word, projection), text ? boundsOf(text, projection) : null);
  }

  /** Takes the keys that work the card, and says whether this was one. */
  onKeyDown(event: KeyboardEvent): boolean {
    if (!this.showing || isModifierKey(event)) return false;
    const { content, lasting, byKeyboard, voice } = this.showing;
    const key = event.shiftKey || event.ctrlKey || event.altKey || event.metaKey ? '' : event.key;
    const count = content.items.length;
    if (key === 'Escape') {
      this.close();
    } else if (byKeyboard && key === 'Enter') {
      this.choose(this.active);
    } else if (byKeyboard && (key === 'ArrowDown' || key === 'ArrowUp')) {
      this.activate((this.active + (key === 'ArrowDown' ? 1 : count - 1)) % count);
      voice.dataset.text = t('position', content.items[this.active]?.label ?? '', `${this.active + 1}`, `${count}`);
    } else {
      if (!lasting || byKeyboard) this.close();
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

  private activate(active: number): void {
    this.active = active;
    this.showing?.content.items.forEach(({ element }, index) => {
      element.classList.toggle('active', index === active);
      if (element.hasAttribute('aria-selected')) element.setAttribute('aria-selected', String(index === active));
      if (index === active && this.showing)
        this.showing.box.scrollLeft = element.offsetLeft - this.showing.box.clientWidth / 2;
    });
  }

  private choose(index: number): void {
    const item = this.showing?.content.items[index];
    if (!item) return;
    this.close();
    item.run();
  }
}

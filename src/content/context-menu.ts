import { type Finding, send } from '../protocol/index.ts';
import type { Assistant } from './assistant.ts';
import { isOrphaned } from './browser.ts';
import type { Action } from './card/content.ts';
import { isTextKey, listen } from './dom.ts';

interface Target {
  readonly assistant: Assistant;
  readonly finding: Finding;
}

/**
 * Puts a finding's suggestions in the browser's own context menu.
 * Chromium builds that menu as the button goes down, too soon to ask the worker then. So the items are set while the
 * pointer rests on an underlined word, or the keyboard has put the caret in one.
 */
export class ContextMenu {
  private isStarted = false;
  /** What the menu holds now. Its items are named `id:index`. */
  private prepared: { key: string; id: string; actions: readonly Action[]; isPressed: boolean } | null = null;
  /** What it held when it last opened. */
  private opened: ContextMenu['prepared'] = null;
  private isOpen = false;

  constructor(
    private readonly assistants: () => readonly Assistant[],
    private readonly signal: AbortSignal,
  ) {}

  /** Called when a field is first used, so that other pages pay nothing for each move of the pointer. */
  start(): void {
    if (this.isStarted) return;
    this.isStarted = true;
    listen(window, ['pointermove', 'pointerdown'], (event) => this.onPointer(event), this.signal);
    listen(window, ['keydown', 'keyup'], (event) => this.onKey(event), this.signal);
    listen(window, ['contextmenu'], ({ isTrusted }) => isTrusted && this.onOpen(), this.signal);
    // The open menu takes the pointer and the focus from the page, and must keep its items.
    listen(
      window,
      ['blur', 'pointerout'],
      (event) => !event.relatedTarget && !this.isOpen && this.prepare(null),
      this.signal,
    );
    listen(window, ['visibilitychange', 'pagehide'], () => this.prepare(null), this.signal);
  }

  choose(item: string): void {
    const [id, index] = item.split(':');
    if (this.opened && this.opened.id === id) this.opened.actions[Number(index)]?.run();
  }

  private onPointer(event: PointerEvent): void {
    if (!event.isTrusted) return;
    this.isOpen = false;
    const point = { x: event.clientX, y: event.clientY };
    this.prepare(
      this.find(({ live }) => live.findingAt(point)),
      event.button === 2,
    );
  }

  private onKey(event: KeyboardEvent): void {
    if (!event.isTrusted) return;
    if (event.type === 'keydown') this.isOpen = false;
    if (isTextKey(event)) return this.prepare(null);
    const opensMenu = event.key === 'ContextMenu' || event.key === 'F10';
    if (!opensMenu && !/^(?:Arrow|Home|End)/.test(event.key)) return;
    const atCaret = ({ live }: Assistant): Finding | undefined => {
      const caret = live.field.element.matches(':focus-within') ? live.field.caret() : null;
      return caret === null ? undefined : live.underlined.find(({ start, end }) => start <= caret && caret <= end);
    };
    this.prepare(this.find(atCaret), opensMenu);
  }

  private onOpen(): void {
    this.isOpen = true;
    this.opened = this.prepared;
  }

  private find(pick: (assistant: Assistant) => Finding | undefined): Target | null {
    for (const assistant of this.assistants()) {
      const finding = pick(assistant);
      if (finding) return { assistant, finding };
    }
    return null;
  }

  private prepare(target: Target | null, isPressed = false): void {
    const { prepared } = this;
    if ((!target && !prepared) || isOrphaned()) return;
    const { suggestions = [], others = [] } = target?.assistant.offer.menuFor(target.finding) ?? {};
    const titles = { suggestions: suggestions.map(({ label }) => label), others: others.map(({ label }) => label) };
    const key = JSON.stringify(titles);
    const isSame = key === prepared?.key;
    const id = isSame ? prepared.id : Math.random().toString(36).slice(2);
    const wasPressed = isSame && prepared.isPressed;
    this.prepared = target && { key, id, actions: [...suggestions, ...others], isPressed: isPressed || wasPressed };
    // The next check reports a worker that does not answer.
    if (!isSame || (isPressed && !wasPressed))
      void Promise.allSettled([send('fillMenu', { id, ...titles, isPressed })]);
  }
}

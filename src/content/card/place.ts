import { ancestry } from '../dom.ts';
import type { Box } from '../overlay/geometry.ts';

const GAP = 4;
/** Outside one of these, the card would be inert, or hidden from a screen reader. */
const DIALOG = 'dialog[open], :popover-open, :fullscreen, [role=dialog], [role=alertdialog], [aria-modal=true]';

/** Where in the page an element about this field belongs. Never in the body, which may itself be the editable. */
export function parentFor(field: HTMLElement): Element {
  return ancestry(field).find((element) => element !== field && element.matches(DIALOG)) ?? document.documentElement;
}

/** Puts the card below the word, or else above it. In a low frame it lies flat, if need be beside the word. */
export function place(card: HTMLElement, word: Box): void {
  const width = visualViewport ? visualViewport.width * visualViewport.scale : innerWidth;
  const height = visualViewport ? visualViewport.height * visualViewport.scale : innerHeight;
  const moveTo = (left: number, top: number): void => {
    card.style.left = `${Math.round(Math.max(0, Math.min(left, width - card.offsetWidth - GAP)))}px`;
    card.style.top = `${Math.round(Math.max(0, Math.min(top, height - card.offsetHeight)))}px`;
  };

  card.style.maxWidth = '';
  for (const shape of ['list', 'rows', 'row']) {
    card.classList.toggle('compact', shape !== 'list');
    card.classList.toggle('wrapped', shape === 'rows');
    const needed = card.offsetHeight + GAP;
    if (word.bottom + needed <= height) return moveTo(word.left - 3 * GAP, word.bottom + GAP);
    if (word.top - needed >= 0) return moveTo(word.left - 3 * GAP, word.top - needed);
  }
  const [roomLeft, roomRight] = [word.left - GAP, width - word.right - 2 * GAP];
  card.style.maxWidth = `${Math.max(roomLeft, roomRight)}px`;
  const left = roomRight >= roomLeft ? word.right + GAP : word.left - GAP - card.offsetWidth;
  moveTo(left, (word.top + word.bottom - card.offsetHeight) / 2);
}

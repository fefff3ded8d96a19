import { ancestry } from '../dom.ts';
import type { Box } from './geometry.ts';

const MARGIN = 24;

/** Scrolls the field, and then what it is in, by as little as brings a word into view. */
export function reveal(field: HTMLElement, locate: () => Box | null): void {
  for (const scroller of ancestry(field)) {
    const word = locate();
    if (!word) return;
    const view =
      scroller === document.scrollingElement
        ? new DOMRect(0, 0, innerWidth, innerHeight)
        : scroller.getBoundingClientRect();
    const left = excess(word.left - view.left, word.right - view.right);
    const top = excess(word.top - view.top, word.bottom - view.bottom);
    if (left || top) scroller.scrollBy({ left, top, behavior: 'instant' });
  }
}

function excess(fromStart: number, pastEnd: number): number {
  if (fromStart < 0) return fromStart - MARGIN;
  return pastEnd > 0 ? pastEnd + MARGIN : 0;
}

import { ancestry } from '../dom.ts';

/** Notes how the element and all around it are scrolled, and returns a function that puts that back. */
export function keepScroll(element: Element): () => void {
  const line = ancestry(element);
  // A browser reveals an edit through the frames around it too. Those of the same origin can be put back.
  for (let frame = window.frameElement; frame; frame = frame.ownerDocument.defaultView?.frameElement ?? null) {
    line.push(...ancestry(frame));
  }
  const positions = line.map((box) => ({ box, left: box.scrollLeft, top: box.scrollTop }));
  return () => {
    for (const { box, left, top } of positions) {
      // This also ends a smooth scroll that has not moved yet.
      if (box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth) {
        box.scrollTo({ left, top, behavior: 'instant' });
      }
    }
  };
}

import { rootOf } from '../dom.ts';
import type { Box, Placement } from './geometry.ts';
import { isOurs } from './host.ts';

/**
 * Finds what the page hides of a field, by asking what a click there would hit.
 * That covers clipping by ancestors as well as menus and headers on top.
 */
export class Cover {
  private readonly known = new Map<string, boolean>();

  constructor(private readonly field: HTMLElement) {}

  /** Call when the page may have changed around the field. */
  forget(): void {
    this.known.clear();
  }

  /** The part of the box whose underline shows, or `null` for none. */
  uncovered(box: Box, placement: Placement): Box | null {
    const shows = (x: number): boolean => {
      const point = placement.pointToViewport({ x, y: box.bottom - 2 });
      return this.showsAt(Math.round(point.x), Math.round(point.y));
    };
    const [left, right] = [box.left + 1, box.right - 1];
    const [leftShows, rightShows] = [shows(left), shows(right)];
    if (leftShows === rightShows) return leftShows ? box : null;
    let [seen, hidden] = leftShows ? [left, right] : [right, left];
    while (Math.abs(seen - hidden) > 1) {
      const middle = (seen + hidden) / 2;
      if (shows(middle)) seen = middle;
      else hidden = middle;
    }
    return leftShows ? { ...box, right: seen } : { ...box, left: seen };
  }

  private showsAt(x: number, y: number): boolean {
    const key = `${x} ${y}`;
    let shows = this.known.get(key);
    if (shows === undefined) {
      const hit = rootOf(this.field).elementFromPoint(x, y);
      shows = hit !== null && (this.field.contains(hit) || isOurs(hit));
      this.known.set(key, shows);
    }
    return shows;
  }
}

import { rootOf } from '../dom.ts';
import { apply, type Box, type Matrix, type Placement, type Position } from './geometry.ts';
import { isOurs } from './host.ts';
import type { Stage } from './stage.ts';

/** In pixels. Typing moves words a little at each key, so their ends are rounded outwards to points already tested. */
const STEP = 32;
const WIDER_THAN_ANY_SCREEN = 2 ** 15;

/**
 * Finds what the page hides of a field, by asking what a click there would hit.
 * That covers clipping by ancestors as well as menus and headers on top.
 */
export class Cover {
  private readonly known = new Map<number, boolean>();
  /** The last drawing was of the same page, so the words have only moved along their lines. */
  isSteady = false;

  constructor(
    private readonly field: HTMLElement,
    private readonly stage: Stage,
  ) {}

  /** Call when the page may have changed around the field. */
  forget(): void {
    this.known.clear();
    this.isSteady = false;
  }

  /** The part of the box whose underline shows, or `null` for none. */
  uncovered(box: Box, placement: Placement, projection: Matrix): Box | null {
    const shows = (x: number): boolean => {
      const point = placement.pointToViewport({ x, y: box.bottom - 2 });
      return this.showsAt({ x: Math.round(point.x), y: Math.round(point.y) }, projection);
    };
    const step = (x: number, round: (x: number) => number): number => STEP * round(x / STEP);
    if (this.isSteady && shows(step(box.left, Math.floor) + 1) && shows(step(box.right, Math.ceil))) return box;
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

  private showsAt(point: Position, projection: Matrix): boolean {
    const { x, y } = point;
    const key = x + y * WIDER_THAN_ANY_SCREEN;
    let shows = this.known.get(key);
    if (shows === undefined) {
      const hit = rootOf(this.field).elementFromPoint(x, y);
      shows =
        hit !== null && (this.field.contains(hit) || isOurs(hit)) && this.stage.showsFrameAt(apply(projection, point));
      this.known.set(key, shows);
    }
    return shows;
  }
}

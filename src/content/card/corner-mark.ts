import { t } from '../browser.ts';
import { create, isInput } from '../dom.ts';
import type { LiveField } from '../live-field.ts';
import { FreeSpace } from '../overlay/free-space.ts';
import { type Box, boundsOf, invert, postureOf, sameBox, zoomOf } from '../overlay/geometry.ts';
import { createRoot, raise, themeOf } from '../overlay/host.ts';
import { countInWords } from './content.ts';
import styles from './corner-mark.css?inline';
import { parentFor } from './place.ts';
import type { Presses } from './presses.ts';

const SIZE = 20;
const GAP = 4;
/** Leaves a textarea's resize handle free. */
const HANDLE = 14;
const LARGEST_COUNT = 99;

/** The small mark at the lower right of a multi-line field. It says that the field is checked, and counts its findings. */
export class CornerMark {
  private root?: ShadowRoot;
  private readonly button = create('div', { class: 'mark', popover: 'manual', role: 'button', lang: 'en' });
  private readonly space: FreeSpace;
  private spot: Box | undefined;
  /** The length of the text when the mark found no room inside. Until the page changes, more text leaves none either. */
  private crowdedAt = Infinity;
  private count = -1;
  private isStyled = false;

  /** @param pressed gets a function that gives the mark's place in the field's viewport */
  constructor(
    private readonly live: LiveField,
    private readonly presses: Presses,
    private readonly pressed: (place: () => Box | null) => void,
    signal: AbortSignal,
  ) {
    this.space = new FreeSpace(live.stage.anchor);
    signal.addEventListener('abort', () => this.hide());
  }

  pageChanged(): void {
    this.space.forget();
    this.crowdedAt = Infinity;
    this.isStyled = false;
  }

  /** Says whether the field is one that gets a mark, even if there is no room for it just now. */
  draw(isWanted: boolean): boolean {
    const { field } = this.live;
    const isMultiLine = isWanted && !isInput(field.element);
    const spot = isMultiLine ? this.findSpot() : undefined;
    if (spot) this.show(spot);
    else this.hide();
    if (!isMultiLine) this.pageChanged();
    return isMultiLine;
  }

  /** Inside the corner while the text ends above it, and else just outside. */
  private findSpot(): Box | undefined {
    const { underlines, stage, text } = this.live;
    if (text.length >= this.crowdedAt) return this.spot;
    const extent = underlines.extent(text);
    if (!extent || extent.view.bottom - extent.view.top < 1.8 * extent.lineHeight) return undefined;
    const projection = stage.projection();
    const [frame, view, written] = [extent.frame, extent.view, extent.text].map((box) => boundsOf(box, projection));
    if (!frame || !view || !written) return undefined;
    const at = (left: number, top: number): Box => ({ left, top, right: left + SIZE, bottom: top + SIZE });
    const inside = at(view.right - SIZE - HANDLE, view.bottom - SIZE - GAP);
    const isBelowText = written.bottom <= inside.top;
    const outside = [at(frame.right + GAP, inside.top), at(inside.left, frame.bottom + GAP)];
    this.crowdedAt = isBelowText ? Infinity : text.length;
    if (isBelowText && this.space.isFree(inside, 'inside')) return inside;
    return outside.find((spot) => this.space.isFree(spot, 'outside'));
  }

  private show(spot: Box): void {
    const { button, live } = this;
    const { stage } = live;
    this.root ??= createRoot(styles, stage.document);
    const { host } = this.root;
    if (!host.isConnected) {
      this.root.append(button);
      const parent = parentFor(stage.anchor);
      (parent.shadowRoot ?? parent).append(host);
      button.style.zoom = String(1 / zoomOf(parent));
      raise(button);
      const place = (): Box | null => (this.spot ? boundsOf(this.spot, invert(stage.projection())) : null);
      this.presses.onClick(host, () => this.pressed(place));
    }
    if (!this.isStyled || !sameBox(spot, this.spot)) this.moveTo(spot);
    this.label(live.underlined.length);
  }

  private moveTo(spot: Box): void {
    const { button } = this;
    const { stage, field } = this.live;
    // Positioned like the field, the mark scrolls with it even before any script has run.
    const { pinned } = postureOf(stage.anchor);
    button.style.position = pinned ? 'fixed' : 'absolute';
    button.style.left = `${Math.round(spot.left + (pinned ? 0 : stage.window.scrollX))}px`;
    button.style.top = `${Math.round(spot.top + (pinned ? 0 : stage.window.scrollY))}px`;
    button.dataset.theme = themeOf(field.element);
    this.spot = spot;
    this.isStyled = true;
  }

  private label(count: number): void {
    if (count === this.count) return;
    const { button } = this;
    this.count = count;
    button.dataset.text = count > LARGEST_COUNT ? `${LARGEST_COUNT}+` : String(count || '✓');
    button.classList.toggle('clean', count === 0);
    button.classList.toggle('many', count > LARGEST_COUNT);
    button.title = `${t('cardLabel')}: ${countInWords(count)}`;
    button.ariaLabel = button.title;
  }

  private hide(): void {
    this.root?.host.remove();
    this.spot = undefined;
  }
}

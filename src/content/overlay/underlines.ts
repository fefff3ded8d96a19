import type { Finding, Span } from '../../protocol/index.ts';
import { create, isWholeDocument } from '../dom.ts';
import type { Field, Layout } from '../fields/field.ts';
import type { Change } from '../text/change.ts';
import { Cover } from './cover.ts';
import {
  type Box,
  intersect,
  type Matrix,
  Placement,
  type Position,
  type Posture,
  postureOf,
  sameBox,
  zoomOf,
} from './geometry.ts';
import { createRoot, raise, themeOf } from './host.ts';
import { KnownBoxes } from './known-boxes.ts';
import { createSvg, type Look, pathFor } from './shapes.ts';
import type { Stage } from './stage.ts';
import styles from './underlines.css?inline';
import { measureVisible } from './visible.ts';

export interface Tint extends Span {
  readonly look: Look;
}

/** Where a field and its text are in the viewport, cut to what is in sight. */
export interface Extent {
  /** The field with its border and scroll bars. */
  readonly frame: Box;
  /** The part in which text can show. */
  readonly view: Box;
  /** The view, from the first line of text to the last. */
  readonly text: Box;
  readonly lineHeight: number;
}

interface Drawn {
  readonly span: Finding | Tint;
  readonly box: Box;
}

/** A word's box may hang this far below a tight field, and still be underlined. */
const OVERHANG = 4;
/** A click this near to a word is on it. */
const REACH = 3;

/** Draws one field's underlines in a layer above the page, and knows where they are. */
export class Underlines {
  private readonly root: ShadowRoot;
  private readonly layer = create('div', { class: 'layer', popover: 'manual', 'aria-hidden': 'true' });
  private readonly projected = createSvg('g');
  private readonly group = createSvg('g');
  private readonly cover: Cover;
  private readonly known = new KnownBoxes();
  /** `null` when the page may have changed since the last drawing. */
  private posture: Posture | null = null;
  private placement?: Placement;
  private drawn: Drawn[] = [];

  constructor(
    private readonly field: Field,
    private readonly stage: Stage,
    signal: AbortSignal,
  ) {
    this.root = createRoot(styles, stage.document);
    this.cover = new Cover(field.element, stage);
    this.root.appendChild(this.layer).appendChild(createSvg('svg')).appendChild(this.projected).append(this.group);
    signal.addEventListener('abort', () => this.root.host.remove());
  }

  /** Adds the layer to the page, outside the body, which may itself be the editable. */
  mount(): ShadowRoot {
    if (!this.root.host.isConnected) this.stage.document.documentElement.append(this.root.host);
    if (!this.layer.matches(':popover-open')) raise(this.layer);
    return this.root;
  }

  /** Brings the layer above a dialog that opened after it. */
  raise(): void {
    if (this.layer.isConnected) raise(this.layer);
  }

  pageChanged(): void {
    this.posture = null;
    this.cover.forget();
    this.known.forget();
  }

  edited(change: Change, text: string): void {
    // A table's columns follow their content, so there an edit can move any word.
    if (this.field.element.querySelector('table')) this.known.forget();
    else this.known.edited(change, text);
  }

  /** The field's content changed but its text did not, as when a word is made bold. */
  reformatted(): void {
    this.known.forget();
  }

  draw(findings: readonly Finding[], tints: readonly Tint[]): void {
    const before = this.drawn;
    this.drawn = [];
    if (findings.length + tints.length > 0 && this.field.element.getClientRects().length > 0)
      this.measure(findings, tints);
    const paths = this.group.children;
    while (paths.length > this.drawn.length) this.group.lastChild?.remove();
    this.drawn.forEach(({ span, box }, index) => {
      const old = before[index];
      const look = lookOf(span);
      if (old && lookOf(old.span) === look && sameBox(box, old.box)) return;
      const path = paths[index] ?? this.group.appendChild(createSvg('path'));
      setIfChanged(path, 'class', look);
      path.setAttribute('d', pathFor(look, box));
    });
  }

  underlineAt(point: Position): Span | undefined {
    if (!this.placement) return undefined;
    const { x, y } = this.placement.pointToField(point);
    const hit = this.drawn.find(
      ({ span, box }) =>
        'kind' in span && x >= box.left - 1 && x <= box.right + 1 && y >= box.top && y <= box.bottom + REACH,
    );
    return hit?.span;
  }

  /** Where a span was drawn, in the viewport. `null` if it is out of sight. */
  drawnBox({ start }: Span): Box | null {
    const drawn = this.drawn.findLast(({ span }) => span.start === start);
    return (drawn && this.placement?.toViewport(drawn.box)) ?? null;
  }

  /** Where a span is in the viewport, in sight or not. */
  locate(span: Span): Box | null {
    const placement = new Placement(this.field.element, postureOf(this.field.element));
    const [box] = this.field.layout(placement, true).boxes(span);
    return box ? placement.toViewport(box) : null;
  }

  /** `null` when the field is hidden, or has no text that can be measured. */
  extent(text: string): Extent | null {
    const { element } = this.field;
    if (element.getClientRects().length === 0) return null;
    const { placement, layout } = this.layOut();
    const boxAt = (start: number): Box | undefined =>
      start < 0 ? undefined : layout.boxes({ start, end: start + 1 })[0];
    const [first, last] = [boxAt(text.search(/\S/)), boxAt(text.trimEnd().length - 1)];
    const line = first ?? last;
    if (!line) return null;
    const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
    const viewport = { left: 0, top: 0, right: clientWidth, bottom: clientHeight };
    const frame = isWholeDocument(element) ? viewport : intersect(element.getBoundingClientRect(), viewport);
    const view = layout.view ? intersect(placement.toViewport(layout.view), viewport) : frame;
    // Text that starts or ends in a chip or a picture is taken to fill the view on that side.
    const top = first ? placement.toViewport(first).top : view.top;
    const bottom = last ? placement.toViewport(last).bottom : view.bottom;
    const lineHeight = placement.toViewport(line).bottom - placement.toViewport(line).top;
    return { frame, view, text: intersect(view, { ...view, top, bottom }), lineHeight };
  }

  private layOut(): { placement: Placement; layout: Layout } {
    const restyled = this.posture === null;
    this.mount();
    this.posture ??= this.restyle();
    const placement = (this.placement = new Placement(this.field.element, this.posture));
    return { placement, layout: this.field.layout(placement, restyled) };
  }

  private measure(findings: readonly Finding[], tints: readonly Tint[]): void {
    const { placement, layout: freshLayout } = this.layOut();
    const layout = this.known.over(freshLayout);
    const projection = this.stage.projection();
    const view = layout.view ? intersect(layout.view, placement.viewport()) : placement.viewport();

    const tinted = tints.map((tint): [Tint, Box[]] => [tint, layout.boxes(tint)]);
    for (const [span, boxes] of [...tinted, ...measureVisible(findings, layout, view)]) {
      for (const whole of boxes) {
        const clipped = intersect(whole, view);
        const inView =
          whole.bottom <= view.bottom + OVERHANG &&
          clipped.bottom - clipped.top > 2 &&
          clipped.right - clipped.left > 1;
        const box = inView && this.cover.uncovered(clipped, placement, projection);
        if (box) this.drawn.push({ span, box });
      }
    }
    this.cover.isSteady = true;
    const origin = this.layer.getBoundingClientRect();
    setTransform(this.projected, { ...projection, e: projection.e - origin.left, f: projection.f - origin.top });
    setTransform(this.group, placement.matrix);
  }

  private restyle(): Posture {
    const posture = postureOf(this.field.element);
    // Positioned like the field, the layer scrolls with it even before any script has run.
    const {
      anchor,
      document: { documentElement },
    } = this.stage;
    const { pinned } = anchor === this.field.element ? posture : postureOf(anchor);
    this.layer.style.position = pinned ? 'fixed' : 'absolute';
    this.layer.style.zoom = String(1 / zoomOf(documentElement));
    setIfChanged(this.layer, 'data-theme', themeOf(this.field.element));
    return posture;
  }
}

function lookOf(span: Finding | Tint): Look {
  return 'look' in span ? span.look : span.kind;
}

function setTransform(group: Element, { a, b, c, d, e, f }: Matrix): void {
  setIfChanged(group, 'transform', `matrix(${[a, b, c, d, e, f].join(' ')})`);
}

function setIfChanged(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

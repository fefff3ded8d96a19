import { create } from '../dom.ts';
import { type Box, zoomOf } from '../overlay/geometry.ts';
import type { FieldHost, Layout } from './field.ts';
import { MirrorText } from './mirror-text.ts';

export type Flow = 'lines' | 'one-line';

/** All that decides where a character falls. */
const TEXT_STYLES = `direction font-family font-feature-settings font-kerning font-optical-sizing font-size
  font-size-adjust font-stretch font-style font-variant font-variation-settings font-weight hyphens letter-spacing
  line-break line-height overflow-wrap tab-size text-align text-indent text-rendering text-transform text-wrap-style
  unicode-bidi white-space-collapse text-wrap-mode white-space word-break word-spacing`.split(/\s+/);

/** An unseen copy of a textarea's or an input's text, laid out the same, since their own text cannot be measured. */
export class Mirror {
  private readonly copy = create('div', { class: 'mirror' });
  private readonly text = new MirrorText(this.copy);
  private padding: Box = { left: 0, top: 0, right: 0, bottom: 0 };
  private styles = '';
  /** `clientWidth` is rounded, and half a pixel can wrap a word differently. */
  private exactWidth = NaN;

  constructor(
    private readonly control: HTMLElement,
    private readonly flow: Flow,
    host: FieldHost,
  ) {
    host.stage().append(create('div', { class: 'backstage', 'aria-hidden': 'true' }, this.copy));
    const observer = new ResizeObserver(([entry]) => {
      this.exactWidth = entry?.contentRect.width ?? NaN;
    });
    observer.observe(control);
    host.signal.addEventListener('abort', () => observer.disconnect());
  }

  layout(text: string, restyled: boolean): Layout {
    if (restyled) this.copyStyles();
    const { clientLeft, clientTop, clientWidth, clientHeight, scrollLeft, scrollTop } = this.control;
    const { padding, copy } = this;
    const roundedWidth = clientWidth - padding.left - padding.right;
    copy.style.width = `${Math.abs(this.exactWidth - roundedWidth) < 1.5 ? this.exactWidth : roundedWidth}px`;
    this.text.show(text);

    const zoom = zoomOf(copy);
    const origin = copy.getBoundingClientRect();
    const view = {
      left: clientLeft,
      top: clientTop,
      right: clientLeft + clientWidth,
      bottom: clientTop + clientHeight,
    };
    const x = clientLeft + padding.left - scrollLeft;
    let y = clientTop + padding.top - scrollTop;
    if (this.flow === 'one-line') {
      // An input centres its line, and clips it at the padding.
      y += (clientHeight - padding.top - padding.bottom - origin.height / zoom) / 2;
      view.left += padding.left;
      view.right -= padding.right;
    }
    return {
      view,
      boxes: (span) =>
        this.text.rectangles(span).map(({ left, top, right, bottom }) => ({
          left: x + (left - origin.left) / zoom,
          top: y + (top - origin.top) / zoom,
          right: x + (right - origin.left) / zoom,
          bottom: y + (bottom - origin.top) / zoom,
        })),
    };
  }

  private copyStyles(): void {
    const style = getComputedStyle(this.control);
    const side = (name: string): number => parseFloat(style.getPropertyValue(`padding-${name}`)) || 0;
    this.padding = { left: side('left'), top: side('top'), right: side('right'), bottom: side('bottom') };

    const declarations = TEXT_STYLES.map((name) => `${name}:${style.getPropertyValue(name)}`);
    declarations.push(`zoom:${zoomOf(this.control) / zoomOf(document.documentElement)}`);
    if (this.flow === 'one-line') declarations.push('white-space:pre', 'line-height:normal');
    const styles = declarations.join(';');
    if (styles !== this.styles) this.copy.style.cssText = this.styles = styles;
    // The language picks the font behind a generic family.
    const language = this.control.closest('[lang]')?.getAttribute('lang') ?? '';
    if (this.copy.lang !== language) this.copy.lang = language;
  }
}

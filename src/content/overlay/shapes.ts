import type { FindingKind } from '../../protocol/index.ts';
import type { Box } from './geometry.ts';

/** How a span is marked: by its finding's underline, or by a tint behind it. */
export type Look = FindingKind | 'chosen' | 'corrected';

const HALF_WAVE = 2.5;

export function createSvg<Tag extends 'svg' | 'g' | 'path'>(tag: Tag): SVGElementTagNameMap[Tag] {
  return document.createElementNS('http://www.w3.org/2000/svg', tag);
}

/** The SVG path that marks a word's box. */
export function pathFor(look: Look, { left, top, right, bottom }: Box): string {
  const y = Math.round(bottom) - 1;
  if (look === 'chosen' || look === 'corrected') return `M${left - 1} ${top}H${right + 1}V${bottom}H${left - 1}Z`;
  if (look === 'confusion') return `M${left} ${y - 0.5}H${right}M${left} ${y + 1.5}H${right}`;
  if (look !== 'spelling') return `M${left} ${y}H${right}`;
  const halves = Math.max(2, Math.round((right - left) / HALF_WAVE));
  const step = (right - left) / halves;
  return `M${left} ${y}q${step / 2} 2.4 ${step} 0${`t${step} 0`.repeat(halves - 1)}`;
}

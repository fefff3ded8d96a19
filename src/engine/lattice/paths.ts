/**
 * Sums over all paths through a lattice, forwards and backwards. A path's weight is e to the sum of its scores,
 * and a node's probability is the share of all weight that passes through it.
 */
import type { Link } from './links.ts';

export interface Arc {
  readonly from: number;
  readonly to: number;
}

export interface Paths {
  /** The natural log of the weight of all paths. */
  readonly total: number;
  /** The same for the paths up to and with a node, and for those after it. */
  readonly forward: Float64Array;
  readonly backward: Float64Array;
}

function logSum(a: number, b: number): number {
  const most = Math.max(a, b);
  const gap = Math.min(a, b) - most;
  return gap > -20 ? most + Math.log1p(Math.exp(gap)) : most;
}

export function sumPaths(
  arcs: readonly Arc[],
  scores: ArrayLike<number>,
  links: readonly Link[],
  linkScore: (link: Link) => number,
): Paths {
  const start = arcs[0]!.from;
  const end = arcs.reduce((most, { to }) => Math.max(most, to), 0);
  const forward = new Float64Array(arcs.length);
  const backward = new Float64Array(arcs.length);
  arcs.forEach(({ from, to }, i) => {
    forward[i] = from === start ? scores[i]! : -Infinity;
    backward[i] = to === end ? 0 : -Infinity;
  });
  for (const link of links) {
    forward[link.right] = logSum(forward[link.right]!, forward[link.left]! + linkScore(link) + scores[link.right]!);
  }
  for (let i = links.length - 1; i >= 0; i--) {
    const link = links[i]!;
    backward[link.left] = logSum(backward[link.left]!, backward[link.right]! + linkScore(link) + scores[link.right]!);
  }
  let total = -Infinity;
  arcs.forEach(({ to }, i) => {
    if (to === end) total = logSum(total, forward[i]!);
  });
  return { total, forward, backward };
}

export const probabilityOf = (node: number, { forward, backward, total }: Paths): number =>
  Math.exp(forward[node]! + backward[node]! - total);

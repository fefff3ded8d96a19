/** Shows how a candidate came by its score. */
import { featuresFor } from '../features/index.ts';
import { applies, baseScore, scoreNode } from '../lattice/score.ts';
import type { Tally } from '../lattice/weights.ts';
import type { Node } from '../node.ts';
import type { Sentence } from '../reading/sentence.ts';
import type { Explanation } from '../types.ts';
import { render } from './render.ts';

const rounded = (value: number): number => Math.round(value * 1000) / 1000;

function addTo(sums: Map<string, number>, name: string, value: number): void {
  if (Math.abs(value) > 1e-9) sums.set(name, (sums.get(name) ?? 0) + value);
}

const asRecord = (sums: ReadonlyMap<string, number>): Record<string, number> =>
  Object.fromEntries([...sums].map(([name, value]) => [name, rounded(value)]));

export function explain(node: Node, sentence: Sentence, tally: Tally): Explanation {
  const values = new Map<string, number>();
  const parts = new Map<string, number>();
  addTo(values, 'prior', node.proposal.prior ?? 0);
  addTo(parts, 'rule', baseScore(node));
  // Scoring a copy leaves the tally with this node's hidden units.
  const score = scoreNode({ ...node }, sentence, tally);
  for (const feature of featuresFor(node)) {
    if (!applies(feature, sentence.passage.knowledge)) continue;
    const record = (name: string, value: number, part: number): void => {
      addTo(values, name, value);
      addTo(parts, feature.name, part);
    };
    feature.measure(node, sentence, {
      note: (name, value) => record(name, Number(value), tally.partOf(name, Number(value))),
      tag: (name, value = 1) => record(name, value, tally.weight(name) * value),
    });
  }
  // The score of a word that the user once chose has a floor.
  addTo(parts, 'earlier choice', score - baseScore(node) - tally.total());
  return {
    text: node.role === 'change' ? render(node, sentence) : node.proposal.text,
    generator: node.generators.join(', '),
    probability: rounded(node.probability),
    features: asRecord(values),
    score: rounded(score),
    contributions: asRecord(parts),
  };
}

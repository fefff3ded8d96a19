import { featuresFor } from '../features/index.ts';
import type { Sentence } from '../reading/passage.ts';
import type { Explanation } from '../types.ts';
import type { Node } from './node.ts';
import { render } from './render.ts';
import { applies } from './score.ts';

const rounded = (value: number): number => Math.round(value * 1000) / 1000;

export function explain(node: Node, sentence: Sentence): Explanation {
  const features = new Map<string, number>();
  const note = (name: string, value: number | boolean = 1): void => {
    if (value) features.set(name, rounded((features.get(name) ?? 0) + Number(value)));
  };
  note('prior', node.proposal.prior ?? 0);
  for (const feature of featuresFor(node)) {
    if (applies(feature, sentence.passage.setting)) feature.measure(node, sentence, { note, tag: note });
  }
  return {
    text: render(node, sentence),
    generator: node.generators.join(', '),
    probability: rounded(node.probability),
    features: Object.fromEntries(features),
  };
}

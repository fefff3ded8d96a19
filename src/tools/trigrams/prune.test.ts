import { expect, it } from 'vitest';
import { pruneTrigrams } from './prune.ts';

const [A, B, C] = [2, 3, 4];
const ngram = (words, chance, backoff = 1) => ({
  words,
  probability: Math.log10(chance),
  backoff: Math.log10(backoff),
});

// After `b` come `a`, `b` and `c` with 0.5, 0.3 and 0.2. After `a b`, only `c` is much likelier than that.
const model = {
  vocabulary: ['<s>', '</s>', 'a', 'b', 'c'],
  unigrams: [0.1, 0.1, 0.3, 0.3, 0.2].map((chance, word) => ngram([word], chance)),
  bigrams: [ngram([A, B], 0.5, 0.4), ngram([B, A], 0.5), ngram([B, B], 0.3), ngram([B, C], 0.2)],
  trigrams: [ngram([A, B, B], 0.13), ngram([A, B, C], 0.67)],
};

it('keeps the trigram that says most, and gives the other words what it leaves', () => {
  const { trigrams, bigrams } = pruneTrigrams(model, 0.5);
  expect(trigrams.map(({ words }) => words)).toEqual([[A, B, C]]);
  expect(0.67 + 10 ** bigrams[0].backoff * (0.5 + 0.3)).toBeCloseTo(1);
});

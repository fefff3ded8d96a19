/** Drops the trigrams that are worth least: the rare ones, and those that say little beyond their last two words. */
import type { BackoffModel, Ngram } from './sphinx.ts';

/** Word ids take 17 bits. */
const pairKey = (first: number, second: number): number => first * 2 ** 17 + second;
const contextOf = ({ words }: Ngram): number => pairKey(words[0]!, words[1]!);

/** Keeps that share of the trigrams. Each back-off is set again, so that the probabilities still sum to 1. */
export function pruneTrigrams(model: BackoffModel, share: number): BackoffModel {
  const { unigrams } = model;
  const bigrams = new Map(model.bigrams.map((bigram) => [contextOf(bigram), bigram]));
  const byBigram = (before: number, word: number): number =>
    bigrams.get(pairKey(before, word))?.probability ?? unigrams[before]!.backoff + unigrams[word]!.probability;
  // The model never predicts the start of a sentence, which is as common as the end.
  const [start, end] = ['<s>', '</s>'].map((mark) => model.vocabulary.indexOf(mark));
  const worthOf = (trigram: Ngram): number => {
    const [first, second, third] = trigram.words as [number, number, number];
    const ofContext = unigrams[first === start ? end! : first]!.probability + byBigram(first, second);
    const backedOff = (bigrams.get(contextOf(trigram))?.backoff ?? 0) + byBigram(second, third);
    return 10 ** (ofContext + trigram.probability) * Math.abs(trigram.probability - backedOff);
  };
  const worths = Float64Array.from(model.trigrams, worthOf);
  const least = worths.toSorted()[Math.floor((1 - share) * worths.length)]!;
  const trigrams = model.trigrams.filter((_, i) => worths[i]! >= least);

  // For each context, the probability that its trigrams leave, and that the bigrams give to the same words.
  const left = new Map<number, { here: number; byBigrams: number }>();
  for (const trigram of trigrams) {
    const { here, byBigrams } = left.get(contextOf(trigram)) ?? { here: 1, byBigrams: 1 };
    left.set(contextOf(trigram), {
      here: here - 10 ** trigram.probability,
      byBigrams: byBigrams - 10 ** byBigram(trigram.words[1]!, trigram.words[2]!),
    });
  }
  const withBackoff = (bigram: Ngram): Ngram => {
    const { here, byBigrams } = left.get(contextOf(bigram)) ?? { here: 1, byBigrams: 1 };
    // Rounding in the source can leave nothing over.
    return here > 0 && byBigrams > 0 ? { ...bigram, backoff: Math.log10(here / byBigrams) } : bigram;
  };
  return { ...model, bigrams: model.bigrams.map(withBackoff), trigrams };
}

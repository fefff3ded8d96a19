import { writeSections } from '../../engine/data/sections.ts';
import { COST_STEP, NO_WORD, TRIGRAM_FORMAT } from '../../engine/data/trigrams.ts';
import { runStarts } from '../compile/runs.ts';
import type { BackoffModel, Ngram } from './sphinx.ts';

const cost = ({ probability }: Ngram): number => Math.min(255, Math.round(-probability / COST_STEP));
const backoff = (ngram: Ngram): number => Math.max(-128, Math.round(ngram.backoff / COST_STEP));
const pairKey = ({ words }: Ngram): number => words[0]! * 0x10000 + words[1]!;

/** Renumbers the words by frequency, drops those past 16 bits, and quantises. */
export function packTrigrams(model: BackoffModel): Uint8Array {
  const marks = ['<s>', '</s>'].map((mark) => model.vocabulary.indexOf(mark));
  const byFrequency = [...model.vocabulary.keys()]
    .filter((word) => !marks.includes(word))
    .sort((a, b) => model.unigrams[b]!.probability - model.unigrams[a]!.probability || a - b);
  const kept = [...marks, ...byFrequency].slice(0, NO_WORD);
  const ids = new Map(kept.map((word, id) => [word, id]));
  const renumbered = (ngrams: readonly Ngram[]): Ngram[] =>
    ngrams
      .filter(({ words }) => words.every((word) => ids.has(word)))
      .map((ngram) => ({ ...ngram, words: ngram.words.map((word) => ids.get(word)!) }))
      .sort((a, b) => pairKey(a) - pairKey(b) || a.words[2]! - b.words[2]!);

  const unigrams = kept.map((word) => model.unigrams[word]!);
  const bigrams = renumbered(model.bigrams);
  const bigramKeys = new Set(bigrams.map(pairKey));
  const trigrams = renumbered(model.trigrams).filter((trigram) => bigramKeys.has(pairKey(trigram)));
  const extended = new Set(trigrams.map(pairKey));
  const contexts = bigrams.filter((bigram) => extended.has(pairKey(bigram)));
  const contextIndex = new Map(contexts.map((context, i) => [pairKey(context), i]));
  const wordsAt = (ngrams: readonly Ngram[], at: number): Uint16Array => Uint16Array.from(ngrams, (n) => n.words[at]!);

  return writeSections(TRIGRAM_FORMAT, {
    vocabulary: new TextEncoder().encode(kept.map((word) => model.vocabulary[word]).join('\n')),
    unigramCost: Uint8Array.from(unigrams, cost),
    unigramBackoff: Int8Array.from(unigrams, backoff),
    bigramStart: runStarts(wordsAt(bigrams, 0), kept.length),
    bigramWord: wordsAt(bigrams, 1),
    bigramCost: Uint8Array.from(bigrams, cost),
    contextStart: runStarts(wordsAt(contexts, 0), kept.length),
    contextWord: wordsAt(contexts, 1),
    contextBackoff: Int8Array.from(contexts, backoff),
    trigramStart: runStarts(
      trigrams.map((trigram) => contextIndex.get(pairKey(trigram))!),
      contexts.length,
    ),
    trigramWord: wordsAt(trigrams, 2),
    trigramCost: Uint8Array.from(trigrams, cost),
  });
}

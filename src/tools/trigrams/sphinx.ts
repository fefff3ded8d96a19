/** Reads CMU Sphinx's binary trie, in which each n-gram hangs under its last word. */

/** Probabilities and back-offs are in log10. */
export interface Ngram {
  readonly words: readonly number[];
  readonly probability: number;
  readonly backoff: number;
}

export interface BackoffModel {
  readonly vocabulary: readonly string[];
  /** In the order of `vocabulary`. */
  readonly unigrams: readonly Ngram[];
  readonly bigrams: readonly Ngram[];
  readonly trigrams: readonly Ngram[];
}

const SIGNATURE = 'Trie Language Model';
const TO_LOG10 = Math.log10(1.0001);
const TABLES = 36;
const TABLE_BYTES = 65536 * 4;
const UNIGRAM_BYTES = 12;
const BIGRAM_BITS = 70;
const TRIGRAM_BITS = 33;

export function readSphinxModel(file: Buffer): BackoffModel {
  if (file.toString('latin1', 0, SIGNATURE.length) !== SIGNATURE || file[SIGNATURE.length] !== 3) {
    throw new Error('This is not a Sphinx trigram model in trie format.');
  }
  const [words, bigramSlots, trigramSlots] = [file.readUInt32LE(20), file.readUInt32LE(24), file.readUInt32LE(28)];
  const packedBytes = (slots: number, bits: number): number => Math.ceil(((slots + 1) * bits) / 8) + 8;
  const unigramsAt = TABLES + 3 * TABLE_BYTES;
  const bigramsAt = unigramsAt + (words + 1) * UNIGRAM_BYTES;
  const trigramsAt = bigramsAt + packedBytes(bigramSlots, BIGRAM_BITS);
  const vocabularyAt = trigramsAt + packedBytes(trigramSlots, TRIGRAM_BITS) + 4;

  const log10At = (offset: number): number => file.readFloatLE(offset) * TO_LOG10;
  const table = (which: number, index: number): number => log10At(TABLES + which * TABLE_BYTES + index * 4);
  const bits = (base: number, at: number, width: number): number =>
    (file.readUInt32LE(base + (at >>> 3)) >>> (at & 7)) & ((1 << width) - 1);
  const firstBigram = (word: number): number => file.readUInt32LE(unigramsAt + word * UNIGRAM_BYTES + 8);
  const firstTrigram = (bigram: number): number => bits(bigramsAt, bigram * BIGRAM_BITS + 49, 21);

  const unigrams: Ngram[] = [];
  const bigrams: Ngram[] = [];
  const trigrams: Ngram[] = [];
  for (let last = 0; last < words; last++) {
    const at = unigramsAt + last * UNIGRAM_BYTES;
    unigrams.push({ words: [last], probability: log10At(at), backoff: log10At(at + 4) });
    for (let bigram = firstBigram(last); bigram < firstBigram(last + 1); bigram++) {
      const field = (offset: number, width: number): number => bits(bigramsAt, bigram * BIGRAM_BITS + offset, width);
      const middle = field(0, 17);
      bigrams.push({ words: [middle, last], probability: table(0, field(33, 16)), backoff: table(1, field(17, 16)) });
      for (let trigram = firstTrigram(bigram); trigram < firstTrigram(bigram + 1); trigram++) {
        const first = bits(trigramsAt, trigram * TRIGRAM_BITS, 17);
        const probability = table(2, bits(trigramsAt, trigram * TRIGRAM_BITS + 17, 16));
        trigrams.push({ words: [first, middle, last], probability, backoff: 0 });
      }
    }
  }
  return { vocabulary: file.toString('utf8', vocabularyAt).split('\0').slice(0, words), unigrams, bigrams, trigrams };
}

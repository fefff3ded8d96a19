/**
 * A back-off trigram model. Words are 16-bit ids, commonest first. Each n-gram table is sorted, and a `start` column
 * gives the run that belongs to a word or context. Costs and back-offs count steps of `COST_STEP` in log10.
 */
import { readSections, search, type Sections } from './sections.ts';

export const TRIGRAM_FORMAT = {
  file: 'trigrams.bin',
  version: 1,
  layout: {
    /** The words in id order, one a line. Only the lexicon's compiler reads them. */
    vocabulary: Uint8Array,
    unigramCost: Uint8Array,
    unigramBackoff: Int8Array,
    bigramStart: Uint32Array,
    bigramWord: Uint16Array,
    bigramCost: Uint8Array,
    /** A context is a pair of words that some trigram starts with. */
    contextStart: Uint32Array,
    contextWord: Uint16Array,
    contextBackoff: Int8Array,
    trigramStart: Uint32Array,
    trigramWord: Uint16Array,
    trigramCost: Uint8Array,
  },
} as const;

export const COST_STEP = 0.1;
export const SENTENCE_START = 0;
export const SENTENCE_END = 1;
/** A word that the model lacks, or no word at all. */
export const NO_WORD = 0xffff;

/** Neighbouring words and rival fixes ask about the same words, and each search is a walk through cold memory. */
const RECENT_BITS = 14;

export class Trigrams {
  readonly columns: Sections<typeof TRIGRAM_FORMAT>;
  /** The length of the n-gram that answered the last call of `fit`. */
  order = 1;
  /** For each slot: the two words before, then the word, its order and its fit in steps. An order of 0 is empty. */
  private readonly recent = new Int32Array(2 << RECENT_BITS);

  constructor(bytes: Uint8Array) {
    this.columns = readSections(TRIGRAM_FORMAT, bytes);
  }

  /** log10 P(word) */
  unigram(word: number): number {
    return -COST_STEP * this.columns.unigramCost[word]!;
  }

  /** log10 of P(word | first second) / P(word): what the two words before say for `word`. Any may be `NO_WORD`. */
  fit(first: number, second: number, word: number): number {
    this.order = 1;
    if (second === NO_WORD) return 0;
    const { recent } = this;
    const before = (first << 16) | second;
    const slot = 2 * ((Math.imul(before, 0x9e3779b1) ^ Math.imul(word, 0x85ebca6b)) >>> (32 - RECENT_BITS));
    let answer = recent[slot + 1]!;
    if (recent[slot] !== before || (answer & 0xffff) !== word || answer >> 16 === 0) {
      const steps = this.lookUp(first, second, word);
      recent[slot] = before;
      recent[slot + 1] = answer = (steps << 18) | (this.order << 16) | word;
    }
    this.order = (answer >> 16) & 3;
    return COST_STEP * (answer >> 18);
  }

  private lookUp(first: number, second: number, word: number): number {
    const { columns } = this;
    let backoff = 0;
    if (first !== NO_WORD) {
      const context = search(columns.contextWord, second, columns.contextStart[first], columns.contextStart[first + 1]);
      if (context >= 0) {
        const found = search(
          columns.trigramWord,
          word,
          columns.trigramStart[context],
          columns.trigramStart[context + 1],
        );
        if (found >= 0) {
          this.order = 3;
          return columns.unigramCost[word]! - columns.trigramCost[found]!;
        }
        backoff = columns.contextBackoff[context]!;
      }
    }
    const found = search(columns.bigramWord, word, columns.bigramStart[second], columns.bigramStart[second + 1]);
    if (found < 0) return backoff + columns.unigramBackoff[second]!;
    this.order = 2;
    return backoff + columns.unigramCost[word]! - columns.bigramCost[found]!;
  }
}

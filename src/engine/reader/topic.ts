/** What a passage is about, by the reader's word vectors. Among `plough` and `field`, `tractor` is likelier than `traitor`. */
import type { Vectors } from './vectors.ts';

/** Cosines of a word with the passage's other words: their mean, damped where the words are few, and the largest. */
export interface Kinship {
  readonly overall: number;
  readonly nearest: number;
}

export class Topic {
  private readonly symbols: readonly number[];

  constructor(
    private readonly vectors: Vectors,
    symbols: readonly number[],
  ) {
    this.symbols = [...new Set(symbols)];
  }

  likeness(one: number, other: number): number {
    return this.vectors.cosine(one, other);
  }

  /** `typed` is left out of the passage, since it is the word in doubt. */
  kinshipOf(symbol: number, typed: number): Kinship {
    let sum = 0;
    let count = 0;
    let nearest = 0;
    for (const other of this.symbols) {
      if (other === typed || other === symbol) continue;
      const cosine = this.vectors.cosine(symbol, other);
      sum += cosine;
      count++;
      nearest = Math.max(nearest, cosine);
    }
    return { overall: sum / (count + 2), nearest };
  }
}

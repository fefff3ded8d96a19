/** What a passage is about, by the reader's word vectors. Among `plough` and `field`, `tractor` is likelier than `traitor`. */
import type { Vectors } from './vectors.ts';

/** Cosines of a word with the passage's other words: their mean, damped where the words are few, and the largest. */
export interface Kinship {
  readonly overall: number;
  readonly nearest: number;
}

export class Topic {
  private symbols: readonly number[] | undefined;
  private readonly ownKinships = new Map<number, Kinship>();

  constructor(
    private readonly vectors: Vectors,
    private readonly contentSymbols: () => readonly number[],
  ) {}

  /** Of a word that the passage has. Each of its candidates asks for it. */
  ownKinshipOf(typed: number): Kinship {
    let kinship = this.ownKinships.get(typed);
    if (!kinship) this.ownKinships.set(typed, (kinship = this.kinshipOf(typed, typed)));
    return kinship;
  }

  likeness(one: number, other: number): number {
    return this.vectors.cosine(one, other);
  }

  /** `typed` is left out of the passage, since it is the word in doubt. */
  kinshipOf(symbol: number, typed: number): Kinship {
    let sum = 0;
    let count = 0;
    let nearest = 0;
    for (const other of (this.symbols ??= [...new Set(this.contentSymbols())])) {
      if (other === typed || other === symbol) continue;
      const cosine = this.vectors.cosine(symbol, other);
      sum += cosine;
      count++;
      nearest = Math.max(nearest, cosine);
    }
    return { overall: sum / (count + 2), nearest };
  }
}

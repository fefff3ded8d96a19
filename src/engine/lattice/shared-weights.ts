/**
 * The plain weights of tags, such as `drop e before r`. They ship by the hashes of their names, since parsing and
 * indexing ten thousand names would slow the start. A name that has no weight matches by chance once in 400,000 times.
 */

/** A hash and its weight, then the next. */
export type HashedWeights = readonly number[];

const EMPTY = 0;

function hashOf(name: string): number {
  let hash = 0;
  for (let i = 0; i < name.length; i++) {
    hash = Math.imul(hash ^ name.charCodeAt(i), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash || 1;
}

export const hashWeights = (weights: Readonly<Record<string, number>>): HashedWeights =>
  Object.entries(weights).flatMap(([name, weight]) => [hashOf(name), weight]);

export class SharedWeights {
  /** A hash table that is at most half full. A hash whose place is taken stands in the next free one. */
  private readonly hashes: Int32Array;
  private readonly weights: Float64Array;

  constructor(pairs: HashedWeights) {
    this.hashes = new Int32Array(2 ** Math.ceil(Math.log2(pairs.length + 1)));
    this.weights = new Float64Array(this.hashes.length);
    for (let i = 0; i < pairs.length; i += 2) {
      const place = this.placeOf(pairs[i]!);
      this.hashes[place] = pairs[i]!;
      this.weights[place] = pairs[i + 1]!;
    }
  }

  /** 0 for a name that has none. */
  of(name: string): number {
    return this.weights[this.placeOf(hashOf(name))]!;
  }

  private placeOf(hash: number): number {
    const { hashes } = this;
    const last = hashes.length - 1;
    let place = hash & last;
    while (hashes[place] !== hash && hashes[place] !== EMPTY) place = (place + 1) & last;
    return place;
  }
}

/**
 * Edit distance with transpositions from one word to many, by Hyyrö's bit-parallel method:
 * a column of the usual table is held as two bit vectors, of the rows where it rises and where it falls.
 */
export class DistanceFrom {
  private readonly positionsOf = new Int32Array(128);
  private length = 0;

  /** Only the first 31 letters count. */
  reset(word: string): this {
    this.positionsOf.fill(0);
    this.length = Math.min(word.length, 31);
    for (let i = 0; i < this.length; i++) this.positionsOf[word.charCodeAt(i) & 127]! |= 1 << i;
    return this;
  }

  to(letters: Uint8Array, start: number, length: number): number {
    if (this.length === 0) return length;
    const lastRow = 1 << (this.length - 1);
    let distance = this.length;
    let rises = -1;
    let falls = 0;
    let diagonal = 0;
    let previous = 0;
    for (let i = start; i < start + length; i++) {
      const matches = this.positionsOf[letters[i]!]!;
      const swaps = ((~diagonal & matches) << 1) & previous;
      diagonal = ((((matches & rises) + rises) | 0) ^ rises) | matches | falls | swaps;
      const grew = falls | ~(diagonal | rises);
      const shrank = diagonal & rises;
      if (grew & lastRow) distance++;
      else if (shrank & lastRow) distance--;
      const carried = (grew << 1) | 1;
      rises = (shrank << 1) | ~(diagonal | carried);
      falls = carried & diagonal;
      previous = matches;
    }
    return distance;
  }
}

const from = new DistanceFrom();
const codes = new Uint8Array(64);

export function editDistance(a: string, b: string): number {
  const length = Math.min(b.length, codes.length);
  for (let i = 0; i < length; i++) codes[i] = b.charCodeAt(i) & 127;
  return from.reset(a).to(codes, 0, length);
}

export const isAnagram = (a: string, b: string): boolean =>
  a.length === b.length && [...a].sort().join() === [...b].sort().join();

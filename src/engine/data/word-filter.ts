/**
 * A Bloom filter, for half a million rare and scientific words that are recognised and never suggested. It takes three
 * bytes a word, and wrongly recognises one string in 100,000. Such a misspelling would get no underline.
 */
const BITS_PER_WORD = 24;
const PROBES = 16;

/** Calls `visit` with each of the word's bits until it returns false. */
function everyBit(key: string, bits: number, visit: (byte: number, mask: number) => boolean): boolean {
  let place = 0x811c9dc5;
  let stride = 0x9e3779b1;
  for (let i = 0; i < key.length; i++) {
    place = Math.imul(place ^ key.charCodeAt(i), 0x01000193);
    stride = Math.imul((stride ^ (stride >>> 15)) + key.charCodeAt(i), 0x85ebca6b);
  }
  for (let probe = 0; probe < PROBES; probe++) {
    const bit = ((place + Math.imul(probe, stride)) >>> 0) % bits;
    if (!visit(bit >>> 3, 1 << (bit & 7))) return false;
  }
  return true;
}

export const filterHas = (filter: Uint8Array, key: string): boolean =>
  everyBit(key, 8 * filter.length, (byte, mask) => (filter[byte]! & mask) !== 0);

export function filterOf(keys: ReadonlySet<string>): Uint8Array {
  const filter = new Uint8Array(1 + (keys.size * BITS_PER_WORD) / 8);
  for (const key of keys) everyBit(key, 8 * filter.length, (byte, mask) => (filter[byte]! |= mask) !== 0);
  return filter;
}

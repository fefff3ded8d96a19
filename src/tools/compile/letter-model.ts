import { LETTER_STEP, LETTER_SYMBOLS, letterTrigrams } from '../../engine/data/letter-model.ts';

/** The cost of each letter after two others, over these words, smoothed with the cost after one. */
export function compileLetterModel(keys: readonly string[]): Uint8Array {
  const counts = new Float64Array(LETTER_SYMBOLS ** 3);
  const pairs = new Float64Array(LETTER_SYMBOLS ** 2).fill(0.2);
  for (const key of keys) {
    for (const at of letterTrigrams(key)) {
      counts[at]!++;
      pairs[at % pairs.length]!++;
    }
  }
  const totalOf = (table: Float64Array, at: number): number => {
    const start = at - (at % LETTER_SYMBOLS);
    return table.subarray(start, start + LETTER_SYMBOLS).reduce((sum, count) => sum + count);
  };
  const smoothing = 4;
  return Uint8Array.from(counts, (count, at) => {
    const afterOne = pairs[at % pairs.length]! / totalOf(pairs, at % pairs.length);
    return Math.round(-Math.log10((count + smoothing * afterOne) / (totalOf(counts, at) + smoothing)) / LETTER_STEP);
  });
}

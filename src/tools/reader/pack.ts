/** Rounds the trainer's floats to 8 bits, and lays them out as `reader.bin`. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeSections } from '../../engine/data/sections.ts';
import { BAND, LAYERS, READER_FORMAT, VECTOR } from '../../engine/reader/format.ts';

interface Scaled {
  /** From -127 to 127, and not yet rounded. */
  readonly values: Float32Array;
  readonly scales: Float32Array;
}

function scaleRows(floats: Float32Array, columns: number): Scaled {
  const scales = Float32Array.from({ length: floats.length / columns }, (_, row) => {
    const largest = Math.max(...floats.subarray(row * columns, (row + 1) * columns).map(Math.abs));
    return largest / 127 || 1;
  });
  return { scales, values: floats.map((value, i) => value / scales[Math.floor(i / columns)]!) };
}

/** The kernel reads a weight as the high byte of a 16-bit number. */
const HIGH_BYTE = 256;

/** The bytes of a matrix in the order in which `layer` in `kernel.as` reads them. */
function layOut(values: Float32Array, columns: number): number[] {
  const bytes: number[] = [];
  const addPair = (row: number, column: number): void => {
    const low = Math.round(values[(row + 4) * columns + column]!) & 0xff;
    // The low byte stays under the high one when that is read, so the rounding allows for it.
    bytes.push(low, Math.round(values[row * columns + column]! - low / HIGH_BYTE));
  };
  for (let band = 0; band < values.length / columns; band += BAND)
    for (let column = 0; column < columns; column += 2)
      for (let eight = band; eight < band + BAND; eight += 8)
        for (let lane = 0; lane < 8; lane++) addPair(eight + (lane >> 1), column + (lane & 1));
  return bytes;
}

export function pack(folder: string): Uint8Array {
  const floats = (name: string): Float32Array =>
    new Float32Array(new Uint8Array(readFileSync(join(folder, `${name}.f32`))).buffer);
  const vectors = scaleRows(floats('vectors'), VECTOR);
  const weights = floats('weights');
  let used = 0;
  const layers = Object.values(LAYERS).map(([rows, columns]) => {
    const { values, scales } = scaleRows(weights.subarray(used, (used += rows * columns)), columns);
    return { values: layOut(values, columns), scales: [...scales].map((scale) => scale / HIGH_BYTE) };
  });
  if (used !== weights.length) throw new Error('The sizes in network.py and in engine/reader/format.ts differ.');
  return writeSections(READER_FORMAT, {
    vocabulary: readFileSync(join(folder, 'vocabulary.txt')),
    frequencies: floats('frequencies'),
    vectors: Int8Array.from(vectors.values, Math.round),
    vectorScales: vectors.scales,
    weights: Int8Array.from(layers.flatMap(({ values }) => values)),
    weightScales: Float32Array.from(layers.flatMap(({ scales }) => scales)),
    biases: floats('biases'),
  });
}

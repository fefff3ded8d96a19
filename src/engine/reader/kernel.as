// The reader's inner loops, in AssemblyScript. `npm run compile` turns this into kernel.wasm.
// Sums and activations are 16-bit numbers in units of 1 / ONE, so that one instruction multiplies eight by their weights.

const ONE: f32 = 256;

@inline
function sumsOfLanes(a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = i32x4.add(v128.shuffle<i32>(a, b, 0, 4, 1, 5), v128.shuffle<i32>(a, b, 2, 6, 3, 7));
  const cd = i32x4.add(v128.shuffle<i32>(c, d, 0, 4, 1, 5), v128.shuffle<i32>(c, d, 2, 6, 3, 7));
  return i32x4.add(v128.shuffle<i32>(ab, cd, 0, 1, 4, 5), v128.shuffle<i32>(ab, cd, 2, 3, 6, 7));
}

/** Four numbers from floats in units of 1 / ONE. Adding 1.5 × 2²³ leaves the rounded value in a float's lowest bits. */
@inline
function whole(floats: v128): v128 {
  const shift = f32x4.splat(12582912);
  return i32x4.sub(f32x4.add(floats, shift), shift);
}

@inline
function storeFour(at: usize, values: v128): void {
  v128.store64_lane(at, i16x8.narrow_i32x4_s(values, values), 0);
}

/** The memory opens with room for `sparseLayer`'s list, which is as long as its input. */
let free: usize = 1024;

export function reserve(bytes: usize): usize {
  const address = free;
  // Whole cache lines, and the memory grows by pages of 64 kB.
  free += (bytes + 63) & ~63;
  const lacking = <i32>((free + 0xffff) >> 16) - memory.size();
  if (lacking > 0) memory.grow(lacking);
  return address;
}

/** Scales the sums of four rows, and adds those at `start`. */
@inline
function finishFour(sums: v128, row: usize, scales: usize, start: usize, output: usize): void {
  const scaled = f32x4.mul(f32x4.convert_i32x4_s(sums), v128.load(scales + 4 * row));
  storeFour(output + 2 * row, i32x4.add(whole(scaled), v128.load16x4_s(start + 2 * row)));
}

/**
 * Writes weights times input, plus the sums at `start`. The matrix may be a block of one that has `width` columns.
 * It takes 32 rows and two columns at a time. Each 16-bit number holds two weights, which saves unpacking them:
 * as it stands it is one row's, and with its low byte shifted up it is another's. `pack.ts` lays them out.
 */
@inline
function multiply(band: usize, scales: usize, rows: usize, width: usize, start: usize, input: usize, output: usize, end: usize, isListed: bool): void {
  for (let row: usize = 0; row < rows; row += 32, band += 32 * width) {
    let a = i32x4.splat(0), b = a, c = a, d = a, e = a, f = a, g = a, h = a;
    for (let step: usize = 0; step < end; step += 4) {
      const at = isListed ? load<usize>(step) : step;
      const weights = band + 16 * at;
      const x = v128.load32_splat(input + at);
      let both = v128.load(weights);
      a = i32x4.add(a, i32x4.dot_i16x8_s(both, x));
      b = i32x4.add(b, i32x4.dot_i16x8_s(i16x8.shl(both, 8), x));
      both = v128.load(weights, 16);
      c = i32x4.add(c, i32x4.dot_i16x8_s(both, x));
      d = i32x4.add(d, i32x4.dot_i16x8_s(i16x8.shl(both, 8), x));
      both = v128.load(weights, 32);
      e = i32x4.add(e, i32x4.dot_i16x8_s(both, x));
      f = i32x4.add(f, i32x4.dot_i16x8_s(i16x8.shl(both, 8), x));
      both = v128.load(weights, 48);
      g = i32x4.add(g, i32x4.dot_i16x8_s(both, x));
      h = i32x4.add(h, i32x4.dot_i16x8_s(i16x8.shl(both, 8), x));
    }
    finishFour(a, row, scales, start, output);
    finishFour(b, row + 4, scales, start, output);
    finishFour(c, row + 8, scales, start, output);
    finishFour(d, row + 12, scales, start, output);
    finishFour(e, row + 16, scales, start, output);
    finishFour(f, row + 20, scales, start, output);
    finishFour(g, row + 24, scales, start, output);
    finishFour(h, row + 28, scales, start, output);
  }
}

export function layer(weights: usize, scales: usize, rows: usize, columns: usize, width: usize, start: usize, input: usize, output: usize): void {
  multiply(weights, scales, rows, width, start, input, output, 2 * columns, false);
}

/** The same for a rectified input, where half the pairs of columns are zeros. It lists the others, and reads only those. */
export function sparseLayer(weights: usize, scales: usize, rows: usize, columns: usize, width: usize, start: usize, input: usize, output: usize): void {
  let end: usize = 0;
  for (let at: usize = 0; at < 2 * columns; at += 4) {
    store<usize>(end, at);
    end += 4 * <usize>(load<u32>(input + at) != 0);
  }
  multiply(weights, scales, rows, width, start, input, output, end, true);
}

const TANH_LIMIT: f32 = 3.6;

@inline
function clamped(x: v128): v128 {
  return f32x4.pmax(f32x4.splat(-TANH_LIMIT), f32x4.pmin(f32x4.splat(TANH_LIMIT), x));
}

// A Padé approximation: tanh is within 0.0015 of `above` over `below`. Kept apart, two of them can share a division.
@inline
function above(x: v128): v128 {
  const s = f32x4.mul(x, x);
  return f32x4.mul(x, f32x4.add(f32x4.mul(f32x4.add(s, f32x4.splat(105)), s), f32x4.splat(945)));
}

@inline
function below(x: v128): v128 {
  const s = f32x4.mul(x, x);
  return f32x4.add(f32x4.mul(f32x4.add(f32x4.mul(s, f32x4.splat(15)), f32x4.splat(420)), s), f32x4.splat(945));
}

/** Twice the sigmoid of twice `half`, times `top` over `bottom`. */
@inline
function gated(half: v128, top: v128, bottom: v128): v128 {
  const under = below(half);
  return f32x4.div(f32x4.mul(f32x4.add(under, above(half)), top), f32x4.mul(under, bottom));
}

@inline
function gate(ofWord: usize, ofState: usize, at: usize, scale: f32): v128 {
  const sum = i32x4.add(v128.load16x4_s(ofWord + at), v128.load16x4_s(ofState + at));
  return clamped(f32x4.mul(f32x4.convert_i32x4_s(sum), f32x4.splat(scale / ONE)));
}

/** One step of an LSTM, from the two parts of its gates. They are in PyTorch's order: input, forget, candidate, output. */
export function step(ofWord: usize, ofState: usize, cells: usize, size: usize, output: usize): void {
  const bytes: usize = 2 * size;
  // Two short loops let the processor overlap more of their long chains of arithmetic.
  for (let at: usize = 0; at < bytes; at += 8) {
    const forget = gate(ofWord, ofState, bytes + at, 0.5);
    const candidate = gate(ofWord, ofState, 2 * bytes + at, 1);
    const kept = gated(forget, v128.load(cells + 2 * at), f32x4.splat(1));
    const added = gated(gate(ofWord, ofState, at, 0.5), above(candidate), below(candidate));
    v128.store(cells + 2 * at, f32x4.mul(f32x4.splat(0.5), f32x4.add(kept, added)));
  }
  for (let at: usize = 0; at < bytes; at += 8) {
    const cell = clamped(v128.load(cells + 2 * at));
    const state = gated(gate(ofWord, ofState, 3 * bytes + at, 0.5), above(cell), below(cell));
    storeFour(output + at, whole(f32x4.mul(state, f32x4.splat(ONE / 2))));
  }
}

/** Adds two runs of sums, and keeps what is above zero. */
export function rectify(input: usize, other: usize, size: usize, output: usize): void {
  for (let at: usize = 0; at < 2 * size; at += 16)
    v128.store(output + at, i16x8.max_s(i16x8.splat(0), i16x8.add_sat_s(v128.load(input + at), v128.load(other + at))));
}

/** Turns a word's 8-bit vector into activations. */
export function expand(vector: usize, scale: f32, size: usize, output: usize): void {
  for (let at: usize = 0; at < size; at += 4) {
    const values = f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_s(v128.load8x8_s(vector + at)));
    storeFour(output + 2 * at, whole(f32x4.mul(values, f32x4.splat(scale * ONE))));
  }
}

/** The dot product of a word's 8-bit vector with a query. */
export function dot(vector: usize, query: usize, size: usize): i32 {
  let sums = i32x4.splat(0);
  for (let at: usize = 0; at < size; at += 8)
    sums = i32x4.add(sums, i32x4.dot_i16x8_s(v128.load8x8_s(vector + at), v128.load(query + 2 * at)));
  return i32x4.extract_lane(sumsOfLanes(sums, sums, sums, sums), 0);
}

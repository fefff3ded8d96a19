// The fit's inner loops, in AssemblyScript. `npm run compile` turns this into rows.wasm. `rows.ts` describes the memory.

/** Adds the hidden weights of a node's features to its `units`, and gives the sum of their own weights. */
export function weigh(weights: usize, rowStart: usize, slots: usize, values: usize, count: usize, units: usize): f32 {
  let sum: f32 = 0;
  for (let i: usize = 0; i < count; i++) {
    const starts = rowStart + 4 * <usize>load<u16>(slots + 2 * i);
    const row = weights + 4 * load<u32>(starts);
    const end = weights + 4 * load<u32>(starts, 4);
    const value = load<f32>(values + 4 * i);
    sum += load<f32>(row) * value;
    for (let at = row + 4, unit = units; at < end; at += 16, unit += 16)
      v128.store(unit, f32x4.add(v128.load(unit), f32x4.mul(v128.load(at), f32x4.splat(value))));
  }
  return sum;
}

/** The way back: `slope` is that of the node's score, and `units` holds the slope of each hidden unit. */
export function spread(gradient: usize, rowStart: usize, slots: usize, values: usize, count: usize, units: usize, slope: f32): void {
  for (let i: usize = 0; i < count; i++) {
    const starts = rowStart + 4 * <usize>load<u16>(slots + 2 * i);
    const row = gradient + 4 * load<u32>(starts);
    const end = gradient + 4 * load<u32>(starts, 4);
    const value = load<f32>(values + 4 * i);
    store<f32>(row, load<f32>(row) + slope * value);
    for (let at = row + 4, unit = units; at < end; at += 16, unit += 16)
      v128.store(at, f32x4.add(v128.load(at), f32x4.mul(v128.load(unit), f32x4.splat(value))));
  }
}

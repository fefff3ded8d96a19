/** The symbols' vectors, in the kernel's memory. */
import type { ReaderData } from './blocks.ts';
import { VECTOR } from './format.ts';
import { ONE, place, type Kernel } from './kernel.ts';

export class Vectors {
  readonly count: number;
  private readonly scales: Float32Array;
  /** Byte addresses. */
  private readonly table: number;
  private readonly query: number;
  /** Where the query in the kernel came from. Many words are tried against one. */
  private source: Int16Array | undefined;
  private offset = 0;
  private view = new Int16Array();

  constructor(
    data: ReaderData,
    private readonly kernel: Kernel,
  ) {
    this.scales = data.vectorScales.slice();
    this.count = this.scales.length;
    this.table = place(kernel, data.vectors);
    this.query = kernel.reserve(2 * VECTOR);
  }

  /** Writes the symbol's vector as activations. */
  expand(symbol: number, output: number): void {
    this.kernel.expand(this.table + symbol * VECTOR, this.scales[symbol]!, VECTOR, output);
  }

  cosine(one: number, other: number): number {
    return this.kernel.cosine(this.table + one * VECTOR, this.table + other * VECTOR, VECTOR);
  }

  /** The dot product of the symbol's vector with the query that starts at `offset` in `source`. */
  dot(symbol: number, source: Int16Array, offset: number): number {
    if (source !== this.source || offset !== this.offset) {
      // A view is left empty when the memory grows.
      if (this.view.length === 0) this.view = new Int16Array(this.kernel.memory.buffer, this.query, VECTOR);
      this.view.set(source.subarray(offset, offset + VECTOR));
      this.source = source;
      this.offset = offset;
    }
    return (this.kernel.dot(this.table + symbol * VECTOR, this.query, VECTOR) * this.scales[symbol]!) / ONE;
  }
}

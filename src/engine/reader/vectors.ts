/** The symbols' vectors, in the kernel's memory. */
import type { ReaderData } from './blocks.ts';
import { VECTOR } from './format.ts';
import { ONE, place, type Kernel } from './kernel.ts';

export class Vectors {
  readonly count: number;
  private readonly scales: Float32Array;
  /** A byte address. */
  private readonly table: number;

  constructor(
    data: ReaderData,
    private readonly kernel: Kernel,
  ) {
    this.scales = data.vectorScales.slice();
    this.count = this.scales.length;
    this.table = place(kernel, data.vectors);
  }

  /** Writes the symbol's vector as activations. */
  expand(symbol: number, output: number): void {
    this.kernel.expand(this.table + symbol * VECTOR, this.scales[symbol]!, VECTOR, output);
  }

  /** The dot product of the symbol's vector with the query at that address. */
  dot(symbol: number, query: number): number {
    return (this.kernel.dot(this.table + symbol * VECTOR, query, VECTOR) * this.scales[symbol]!) / ONE;
  }
}

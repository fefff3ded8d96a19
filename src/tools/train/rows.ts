/** The weights and their gradient, in the memory of `rows.as`. Its SIMD loops make a fit several times faster. */
import { readFileSync } from 'node:fs';
import { dictsPath } from '../dicts.ts';
import type { Example, ExampleNode } from './examples.ts';

/** All but `count` and `slope` are byte addresses. */
type Loop<Result, More extends number[] = []> = (
  table: number,
  rowStart: number,
  slots: number,
  values: number,
  count: number,
  units: number,
  ...more: More
) => Result;

interface Loops {
  readonly memory: WebAssembly.Memory;
  readonly weigh: Loop<number>;
  readonly spread: Loop<void, [slope: number]>;
}

/** The most values in one lattice, and the most hidden units of all its nodes together. */
const ROOM = 1 << 20;
const PAGE_BYTES = 65_536;

export class Rows {
  readonly weights: Float32Array;
  readonly gradient: Float32Array;
  /** The hidden units of the lattice's nodes, one node after the other. */
  readonly units: Float32Array;
  private readonly rowStart: Int32Array;
  private readonly values: Float32Array;
  private readonly slots: Uint16Array;
  private readonly loops: Loops;

  /** `rowStart` gives each slot's place among the weights, and then their end. Hidden units come in fours. */
  constructor(rowStart: Int32Array) {
    const module = new WebAssembly.Module(readFileSync(dictsPath('compiled/rows.wasm')));
    this.loops = new WebAssembly.Instance(module).exports as unknown as Loops;
    const { memory } = this.loops;
    const size = rowStart.at(-1)!;
    memory.grow(Math.ceil((4 * (2 * size + rowStart.length + 3 * ROOM)) / PAGE_BYTES));
    const after = ({ byteOffset, byteLength }: ArrayBufferView): number => byteOffset + byteLength;
    this.units = new Float32Array(memory.buffer, 0, ROOM);
    this.values = new Float32Array(memory.buffer, after(this.units), ROOM);
    this.slots = new Uint16Array(memory.buffer, after(this.values), ROOM);
    this.weights = new Float32Array(memory.buffer, after(this.slots), size);
    this.gradient = new Float32Array(memory.buffer, after(this.weights), size);
    this.rowStart = new Int32Array(memory.buffer, after(this.gradient), rowStart.length);
    this.rowStart.set(rowStart);
  }

  /** The calls that follow are about this lattice. */
  open({ slots, values }: Example, units: number): void {
    this.slots.set(slots);
    this.values.set(values);
    this.units.fill(0, 0, units);
  }

  /** Fills the node's hidden units, and gives the plain weighted sum of its features. */
  weigh({ start, end }: ExampleNode, unitsAt: number): number {
    const { loops, weights, rowStart, slots, values } = this;
    const [slotsAt, valuesAt] = [slots.byteOffset + 2 * start, values.byteOffset + 4 * start];
    return loops.weigh(weights.byteOffset, rowStart.byteOffset, slotsAt, valuesAt, end - start, 4 * unitsAt);
  }

  /** Adds to the gradient of the node's rows. Its units must hold their slopes by now. */
  spread({ start, end }: ExampleNode, unitsAt: number, slope: number): void {
    const { loops, gradient, rowStart, slots, values } = this;
    const [slotsAt, valuesAt] = [slots.byteOffset + 2 * start, values.byteOffset + 4 * start];
    loops.spread(gradient.byteOffset, rowStart.byteOffset, slotsAt, valuesAt, end - start, 4 * unitsAt, slope);
  }
}

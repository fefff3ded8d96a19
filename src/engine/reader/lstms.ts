/** The two LSTMs' pass over a sentence, in the kernel's memory. */
import type { Block, Blocks } from './blocks.ts';
import { MOST_SYMBOLS, STATE, SUMMARY } from './format.ts';
import type { Kernel } from './kernel.ts';
import { SUMS_AT, type SymbolSums } from './symbol-sums.ts';

const SUMMARY_BYTES = 2 * SUMMARY;
const GATE_BYTES = 2 * 4 * STATE;
/** Most sentences open and close alike, so what an LSTM makes of its first two symbols is kept, for this many pairs. */
const MOST_OPENINGS = 256;

export class Lstms {
  /** Byte addresses. `summaries` has room for each symbol. */
  private readonly at: Record<'zeros' | 'sums' | 'cells' | 'state' | 'summaries' | 'openings', number>;
  /** The address of each kept opening's part of the next gates. */
  private readonly openings = new Map<number, number>();

  constructor(
    private readonly kernel: Kernel,
    private readonly blocks: Blocks,
    private readonly symbolSums: SymbolSums,
  ) {
    this.at = {
      zeros: kernel.reserve(GATE_BYTES),
      sums: kernel.reserve(GATE_BYTES),
      cells: kernel.reserve(4 * STATE),
      state: kernel.reserve(2 * STATE),
      summaries: kernel.reserve(MOST_SYMBOLS * 2 * SUMMARY_BYTES),
      openings: kernel.reserve(MOST_OPENINGS * GATE_BYTES),
    };
  }

  /**
   * `symbols` runs from the start symbol to the end symbol. Each one between them gets two summaries: of what stands
   * to its left, then to its right.
   */
  summarise(symbols: readonly number[]): Int16Array {
    if (symbols.length > MOST_SYMBOLS) throw new RangeError(`The reader takes at most ${MOST_SYMBOLS} symbols.`);
    const sums = this.symbolSums.of(symbols);
    this.recur(symbols, sums, 1);
    this.recur(symbols, sums, -1);
    const first = this.at.summaries + 2 * SUMMARY_BYTES;
    return new Int16Array(this.kernel.memory.buffer, first, (symbols.length - 2) * 2 * SUMMARY).slice();
  }

  private recur(symbols: readonly number[], symbolSums: readonly number[], direction: 1 | -1): void {
    const { at, kernel } = this;
    const fromLeft = direction === 1;
    const block = fromLeft ? this.blocks.leftState : this.blocks.rightState;
    const part = fromLeft ? SUMS_AT.leftWord : SUMS_AT.rightWord;
    const summarise = fromLeft ? this.blocks.leftSummary : this.blocks.rightSummary;
    const summaries = at.summaries + (fromLeft ? 0 : SUMMARY_BYTES);
    new Float32Array(kernel.memory.buffer, at.cells, STATE).fill(0);
    for (let read = 0; read < symbols.length - 2; read++) {
      const i = fromLeft ? read : symbols.length - 1 - read;
      const summary = summaries + i * 2 * SUMMARY_BYTES;
      // Before the first symbol there is no state to add.
      let ofState = at.zeros;
      if (read > 2) block.apply(at.zeros, summary, (ofState = at.sums));
      // The first symbol is always the start or the end, so the last one read tells the whole opening.
      else if (read > 0) ofState = this.opening(direction * (1 + symbols[i - direction]!), block, summary);
      kernel.step(symbolSums[i]! + part, ofState, at.cells, STATE, at.state);
      summarise.apply(at.zeros, at.state, summary + direction * 2 * SUMMARY_BYTES);
    }
  }

  private opening(key: number, { apply }: Block, summary: number): number {
    const { at, openings } = this;
    let address = openings.get(key);
    if (address === undefined) {
      if (openings.size === MOST_OPENINGS) openings.clear();
      openings.set(key, (address = at.openings + openings.size * GATE_BYTES));
      apply(at.zeros, summary, address);
    }
    return address;
  }
}

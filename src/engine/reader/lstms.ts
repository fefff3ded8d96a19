/** The two LSTMs' pass over a sentence, in the kernel's memory. */
import type { Block, Blocks } from './blocks.ts';
import { MOST_SYMBOLS, STATE, SUMMARY } from './format.ts';
import type { Kernel } from './kernel.ts';
import { SUMS_AT } from './symbol-sums.ts';

const SUMMARY_BYTES = 2 * SUMMARY;
/** A symbol has two summaries: of what stands to its left, then to its right. */
export const PLACE_BYTES = 2 * SUMMARY_BYTES;
/** The summaries of this many symbols are kept, in a ring where the newest replace the oldest. */
const RING = 4096;
const GATE_BYTES = 2 * 4 * STATE;
/** Most sentences open and close alike, so what an LSTM makes of its first two symbols is kept, for this many pairs. */
const MOST_OPENINGS = 256;

export interface Summarised {
  /** From the start symbol to the end symbol. */
  readonly symbols: readonly number[];
  /** How many places of the ring had been used before its summaries were written, if they have been. */
  writtenAt?: number;
}

export class Lstms {
  /** Byte addresses. */
  private readonly at: Record<'zeros' | 'sums' | 'cells' | 'state' | 'ring' | 'openings', number>;
  /** The address of each kept opening's part of the next gates. */
  private readonly openings = new Map<number, number>();
  private used = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly blocks: Blocks,
  ) {
    this.at = {
      zeros: kernel.reserve(GATE_BYTES),
      sums: kernel.reserve(GATE_BYTES),
      cells: kernel.reserve(4 * STATE),
      state: kernel.reserve(2 * STATE),
      ring: kernel.reserve((RING + MOST_SYMBOLS) * PLACE_BYTES),
      openings: kernel.reserve(MOST_OPENINGS * GATE_BYTES),
    };
  }

  /** The address of the summaries of the symbol after the start. They are worked out unless the ring still has them. */
  summariesOf(sentence: Summarised, symbolSums: readonly number[]): number {
    const { symbols, writtenAt = -Infinity } = sentence;
    if (symbols.length > MOST_SYMBOLS) throw new RangeError(`The reader takes at most ${MOST_SYMBOLS} symbols.`);
    const isKept = this.used - writtenAt <= RING;
    const start = isKept ? writtenAt : this.used;
    // The ring has spare room at its end, so a sentence never wraps.
    const address = this.at.ring + (start % RING) * PLACE_BYTES;
    if (!isKept) {
      this.recur(symbols, symbolSums, address, 1);
      this.recur(symbols, symbolSums, address, -1);
      sentence.writtenAt = start;
      this.used += symbols.length;
    }
    return address + PLACE_BYTES;
  }

  private recur(symbols: readonly number[], symbolSums: readonly number[], address: number, direction: 1 | -1): void {
    const { at, kernel } = this;
    const fromLeft = direction === 1;
    const block = fromLeft ? this.blocks.leftState : this.blocks.rightState;
    const part = fromLeft ? SUMS_AT.leftWord : SUMS_AT.rightWord;
    const summarise = fromLeft ? this.blocks.leftSummary : this.blocks.rightSummary;
    const summaries = address + (fromLeft ? 0 : SUMMARY_BYTES);
    new Float32Array(kernel.memory.buffer, at.cells, STATE).fill(0);
    for (let read = 0; read < symbols.length - 2; read++) {
      const i = fromLeft ? read : symbols.length - 1 - read;
      const summary = summaries + i * PLACE_BYTES;
      // Before the first symbol there is no state to add.
      let ofState = at.zeros;
      if (read > 2) block.apply(at.zeros, summary, (ofState = at.sums));
      // The first symbol is always the start or the end, so the last one read tells the whole opening.
      else if (read > 0) ofState = this.opening(direction * (1 + symbols[i - direction]!), block, summary);
      kernel.step(symbolSums[i]! + part, ofState, at.cells, STATE, at.state);
      summarise.apply(at.zeros, at.state, summary + direction * PLACE_BYTES);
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

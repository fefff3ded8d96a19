/** One pass of the network over a sentence, in the kernel's memory. */
import { loadBlocks, type Block, type BlockName, type ReaderData } from './blocks.ts';
import { CASE_HIDDEN, CASES, HIDDEN, STATE, VECTOR } from './format.ts';
import type { Kernel } from './kernel.ts';
import { SUMS_AT, SymbolSums } from './symbol-sums.ts';
import { isMarkId } from './symbols.ts';
import type { Vectors } from './vectors.ts';

/** The numbers that each token gets: its query, then the scores of its cases. */
export const OUTPUT = VECTOR + CASES;
/** The most symbols in one pass. `text/sentences.ts` cuts a sentence well before this. */
const MOST_SYMBOLS = 256;
const STATE_BYTES = 2 * STATE;
const GATE_BYTES = 4 * STATE_BYTES;
const HIDDEN_BYTES = 2 * HIDDEN;
/** Most sentences open and close alike, so what an LSTM makes of its first two symbols is kept, for this many pairs. */
const MOST_OPENINGS = 256;

type Area = 'zeros' | 'sums' | 'cells' | 'caseHidden' | 'states' | 'hidden' | 'outputs' | 'openings';

export class Network {
  private readonly blocks: Record<BlockName, Block>;
  private readonly symbolSums: SymbolSums;
  /**
   * Byte addresses. `states`, `hidden` and `outputs` have room for each symbol. A symbol's states are what the two
   * LSTMs have read up to it: from the left, then from the right.
   */
  private readonly at: Record<Area, number>;
  /** The address of each kept opening's part of the next gates. */
  private readonly openings = new Map<number, number>();

  constructor(
    data: ReaderData,
    private readonly kernel: Kernel,
    vectors: Vectors,
  ) {
    this.blocks = loadBlocks(data, kernel);
    this.symbolSums = new SymbolSums(kernel, vectors, this.blocks);
    this.at = {
      zeros: kernel.reserve(GATE_BYTES),
      sums: kernel.reserve(GATE_BYTES),
      cells: kernel.reserve(4 * STATE),
      caseHidden: kernel.reserve(2 * CASE_HIDDEN),
      states: kernel.reserve(MOST_SYMBOLS * 2 * STATE_BYTES),
      hidden: kernel.reserve(MOST_SYMBOLS * HIDDEN_BYTES),
      outputs: kernel.reserve(MOST_SYMBOLS * 2 * OUTPUT),
      openings: kernel.reserve(MOST_OPENINGS * GATE_BYTES),
    };
  }

  /** `symbols` runs from the start symbol to the end symbol. Each one between them gets `OUTPUT` numbers. */
  run(symbols: readonly number[]): Int16Array {
    if (symbols.length > MOST_SYMBOLS) throw new RangeError(`The reader takes at most ${MOST_SYMBOLS} symbols.`);
    const outputs = new Int16Array(this.kernel.memory.buffer, this.at.outputs, (symbols.length - 2) * OUTPUT).fill(0);
    const sums = this.symbolSums.of(symbols);
    this.recur(symbols, sums, 1);
    this.recur(symbols, sums, -1);
    this.answer(symbols, sums);
    return outputs.slice();
  }

  private recur(symbols: readonly number[], symbolSums: readonly number[], direction: 1 | -1): void {
    const { at, kernel } = this;
    const fromLeft = direction === 1;
    const block = fromLeft ? this.blocks.leftState : this.blocks.rightState;
    const part = fromLeft ? SUMS_AT.leftWord : SUMS_AT.rightWord;
    const states = at.states + (fromLeft ? 0 : STATE_BYTES);
    new Float32Array(kernel.memory.buffer, at.cells, STATE).fill(0);
    for (let read = 0; read < symbols.length - 2; read++) {
      const i = fromLeft ? read : symbols.length - 1 - read;
      const state = states + i * 2 * STATE_BYTES;
      // Before the first symbol there is no state to add.
      let ofState = at.zeros;
      if (read > 2) block.apply(at.zeros, state, (ofState = at.sums));
      // The first symbol is always the start or the end, so the last one read tells the whole opening.
      else if (read > 0) ofState = this.opening(direction * (1 + symbols[i - direction]!), block, state);
      kernel.step(symbolSums[i]! + part, ofState, at.cells, STATE, state + direction * 2 * STATE_BYTES);
    }
  }

  private opening(key: number, { apply }: Block, state: number): number {
    const { at, openings } = this;
    let address = openings.get(key);
    if (address === undefined) {
      if (openings.size === MOST_OPENINGS) openings.clear();
      openings.set(key, (address = at.openings + openings.size * GATE_BYTES));
      apply(at.zeros, state, address);
    }
    return address;
  }

  /** A query sees only what stands around its symbol. The case head sees the symbol too. */
  private answer(symbols: readonly number[], symbolSums: readonly number[]): void {
    const { at, blocks, kernel } = this;
    const end = symbols.length - 1;
    for (let i = 1; i < end; i++) {
      if (isMarkId(symbols[i]!)) continue;
      blocks.states.apply(symbolSums[i - 1]! + SUMS_AT.wordBefore, at.states + i * 2 * STATE_BYTES, at.sums);
      kernel.rectify(at.sums, symbolSums[i + 1]! + SUMS_AT.wordAfter, HIDDEN, at.hidden + i * HIDDEN_BYTES);
    }
    for (let i = 1; i < end; i++) {
      if (isMarkId(symbols[i]!)) continue;
      const hidden = at.hidden + i * HIDDEN_BYTES;
      const output = at.outputs + (i - 1) * 2 * OUTPUT;
      blocks.query.apply(blocks.query.biases, hidden, output);
      blocks.caseContext.apply(symbolSums[i]! + SUMS_AT.caseWord, hidden, at.sums);
      kernel.rectify(at.sums, at.zeros, CASE_HIDDEN, at.caseHidden);
      blocks.case.apply(blocks.case.biases, at.caseHidden, output + 2 * VECTOR);
    }
  }
}

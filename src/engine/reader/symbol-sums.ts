/**
 * What a symbol adds to each layer does not depend on its sentence, and is three fifths of the network's work.
 * So these sums are kept for the symbols that come often.
 */
import type { Blocks } from './blocks.ts';
import { CASE_HIDDEN, HIDDEN, STATE, VECTOR } from './format.ts';
import type { Kernel } from './kernel.ts';
import type { Vectors } from './vectors.ts';

/** Where each block's sums stand among a symbol's, in bytes. */
export const SUMS_AT = {
  leftWord: 0,
  rightWord: 2 * 4 * STATE,
  wordBefore: 2 * 8 * STATE,
  wordAfter: 2 * (8 * STATE + HIDDEN),
  caseWord: 2 * (8 * STATE + 2 * HIDDEN),
} as const;
const PARTS = Object.keys(SUMS_AT) as (keyof typeof SUMS_AT)[];
const SLOT_BYTES = SUMS_AT.caseWord + 2 * CASE_HIDDEN;
/** They take 3.4 MB, and hold seven in ten of a text's symbols. A sentence has far fewer. */
const SLOTS = 768;
/** A slot outlives one round of evictions for each use, up to this many. */
const MOST_CREDIT = 8;
const NO_SLOT = -1;

export class SymbolSums {
  private readonly slotOfSymbol: Int16Array;
  private readonly symbolInSlot = new Int32Array(SLOTS).fill(-1);
  private readonly credit = new Uint8Array(SLOTS);
  private hand = 0;
  /** Byte addresses. `vectors` has room for each slot's. */
  private readonly at: Record<'slots' | 'vectors' | 'zeros', number>;

  constructor(
    kernel: Kernel,
    private readonly vectors: Vectors,
    private readonly blocks: Blocks,
  ) {
    this.slotOfSymbol = new Int16Array(vectors.count).fill(NO_SLOT);
    this.at = {
      slots: kernel.reserve(SLOTS * SLOT_BYTES),
      vectors: kernel.reserve(SLOTS * 2 * VECTOR),
      zeros: kernel.reserve(2 * HIDDEN),
    };
  }

  /** The address of each symbol's sums, good until the next call. */
  of(symbols: readonly number[]): number[] {
    const { at, credit, slotOfSymbol } = this;
    const fresh: number[] = [];
    const addresses: number[] = [];
    for (const symbol of symbols) {
      let slot = slotOfSymbol[symbol]!;
      if (slot === NO_SLOT) {
        fresh.push((slot = this.takeSlot(symbol, symbols)));
        this.vectors.expand(symbol, at.vectors + slot * 2 * VECTOR);
      } else if (credit[slot]! < MOST_CREDIT) credit[slot]!++;
      addresses.push(at.slots + slot * SLOT_BYTES);
    }
    // Block by block, so that each one's weights stay in the processor's cache.
    for (const part of PARTS) {
      const { apply, biases } = this.blocks[part];
      // `wordBefore` already brings the biases of their layer.
      const start = part === 'wordAfter' ? at.zeros : biases;
      for (const slot of fresh)
        apply(start, at.vectors + slot * 2 * VECTOR, at.slots + slot * SLOT_BYTES + SUMS_AT[part]);
    }
    return addresses;
  }

  /** Evicts the next symbol that has no credit left and is not `inUse`. */
  private takeSlot(symbol: number, inUse: readonly number[]): number {
    const { credit, symbolInSlot, slotOfSymbol } = this;
    for (;;) {
      const slot = (this.hand = (this.hand + 1) % SLOTS);
      const evicted = symbolInSlot[slot]!;
      if (credit[slot]! > 0) credit[slot]!--;
      else if (!inUse.includes(evicted)) {
        if (evicted >= 0) slotOfSymbol[evicted] = NO_SLOT;
        symbolInSlot[slot] = symbol;
        return (slotOfSymbol[symbol] = slot);
      }
    }
  }
}

/**
 * Turns the LSTMs' summaries of a place into its query and its case. Many places are never asked about, so each is
 * worked out when it first is, and kept in the kernel's memory until another sentence is asked about.
 */
import type { Blocks } from './blocks.ts';
import { CASE_HIDDEN, CASES, HIDDEN, MOST_SYMBOLS, VECTOR } from './format.ts';
import { ONE, type Kernel } from './kernel.ts';
import { PLACE_BYTES, type Lstms, type Summarised } from './lstms.ts';
import { SUMS_AT, type SymbolSums } from './symbol-sums.ts';

/** What has been worked out for a place. */
const Done = { hidden: 1, query: 2, cases: 4 } as const;

export class Head {
  /** Byte addresses. All from `hidden` on have room for each place. */
  private readonly at: Record<'zeros' | 'sums' | 'hidden' | 'queries' | 'cases', number>;
  private readonly done = new Uint8Array(MOST_SYMBOLS);
  private sentence: Summarised | undefined;
  private sumsOfSymbols: readonly number[] = [];
  private summaries = 0;
  private memory = new Int16Array();

  constructor(
    private readonly kernel: Kernel,
    private readonly blocks: Blocks,
    private readonly symbolSums: SymbolSums,
    private readonly lstms: Lstms,
  ) {
    this.at = {
      zeros: kernel.reserve(2 * CASE_HIDDEN),
      sums: kernel.reserve(2 * HIDDEN),
      hidden: kernel.reserve(MOST_SYMBOLS * 2 * HIDDEN),
      queries: kernel.reserve(MOST_SYMBOLS * 2 * VECTOR),
      cases: kernel.reserve(MOST_SYMBOLS * 2 * CASES),
    };
  }

  /** The address of the place's query, which sees only what stands around it. */
  query(sentence: Summarised, place: number): number {
    const { query } = this.blocks;
    const address = this.at.queries + place * 2 * VECTOR;
    if (this.isDue(sentence, place, Done.query)) query.apply(query.biases, this.hidden(sentence, place), address);
    return address;
  }

  /** The natural log of the odds of that case against the first, lower case. This head sees the symbol too. */
  caseOdds(sentence: Summarised, place: number, letterCase: number): number {
    const { at, blocks } = this;
    const address = at.cases + place * 2 * CASES;
    if (this.isDue(sentence, place, Done.cases)) {
      const hidden = this.hidden(sentence, place);
      blocks.caseContext.apply(this.sumsOfSymbols[place + 1]! + SUMS_AT.caseWord, hidden, at.sums);
      this.kernel.rectify(at.sums, at.zeros, CASE_HIDDEN, at.sums);
      blocks.case.apply(blocks.case.biases, at.sums, address);
    }
    return (this.memory[address / 2 + letterCase]! - this.memory[address / 2]!) / ONE;
  }

  private hidden(sentence: Summarised, place: number): number {
    const { at } = this;
    const address = at.hidden + place * 2 * HIDDEN;
    if (this.isDue(sentence, place, Done.hidden)) {
      const before = this.sumsOfSymbols[place]! + SUMS_AT.wordBefore;
      const after = this.sumsOfSymbols[place + 2]! + SUMS_AT.wordAfter;
      this.blocks.summaries.apply(before, this.summaries + place * PLACE_BYTES, at.sums);
      this.kernel.rectify(at.sums, after, HIDDEN, address);
    }
    return address;
  }

  /** Says whether that part has yet to be worked out, and notes that it now will be. */
  private isDue(sentence: Summarised, place: number, part: number): boolean {
    if (sentence !== this.sentence) this.open(sentence);
    const done = this.done[place]!;
    this.done[place] = done | part;
    return !(done & part);
  }

  private open(sentence: Summarised): void {
    // A view is left empty when the memory grows.
    if (this.memory.length === 0) this.memory = new Int16Array(this.kernel.memory.buffer);
    this.sumsOfSymbols = this.symbolSums.of(sentence.symbols);
    this.summaries = this.lstms.summariesOf(sentence, this.sumsOfSymbols);
    this.done.fill(0);
    this.sentence = sentence;
  }
}

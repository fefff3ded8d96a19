/**
 * The sentence reader. One pass over `please retrain a copy` gives a query for each place, and a query says how well
 * any word fits there: `retain` far better than `retrain`. Symbols are ids in the reader's vocabulary.
 */
import { readSections } from '../data/sections.ts';
import { loadBlocks, type ReaderData } from './blocks.ts';
import { READER_FORMAT } from './format.ts';
import { Head } from './head.ts';
import { startKernel, type Kernel } from './kernel.ts';
import { Lstms, type Summarised } from './lstms.ts';
import { SymbolSums } from './symbol-sums.ts';
import { END, START, standInId } from './symbols.ts';
import { Vectors } from './vectors.ts';

/** A field sends its paragraph again with each word typed, and all sentences but one are as before. */
const REMEMBERED_SENTENCES = 40;

/** What the reader made of one sentence. `at` is a token's place in it. */
export class Reading {
  constructor(
    private readonly vectors: Vectors,
    private readonly frequencies: Float32Array,
    private readonly head: Head,
    private readonly sentence: Summarised,
  ) {}

  /** log10 of how much likelier the symbol is in this place than in text at large. */
  fit(at: number, symbol: number): number {
    return Math.LOG10E * this.vectors.dot(symbol, this.head.query(this.sentence, at));
  }

  /** log10 of the symbol's share of the text that the reader learned from. With its fit, that is its probability. */
  frequency(symbol: number): number {
    return this.frequencies[symbol]!;
  }

  /** log10 of the odds against lower case: that the word opens with a capital, or has more of them. */
  caseOdds(at: number, letterCase: 'capital' | 'other'): number {
    return Math.LOG10E * this.head.caseOdds(this.sentence, at, letterCase === 'capital' ? 1 : 2);
  }
}

export class Reader {
  private readonly recent = new Map<string, Reading>();
  private readonly vectors: Vectors;
  private readonly frequencies: Float32Array;
  private readonly head: Head;

  private constructor(data: ReaderData, kernel: Kernel) {
    this.vectors = new Vectors(data, kernel);
    // A copy, so that the file's memory is freed.
    this.frequencies = data.frequencies.slice();
    const blocks = loadBlocks(data, kernel);
    const symbolSums = new SymbolSums(kernel, this.vectors, blocks);
    this.head = new Head(kernel, blocks, symbolSums, new Lstms(kernel, blocks));
  }

  /** `undefined` if WebAssembly cannot start. */
  static load(weights: Uint8Array, kernelBytes: Uint8Array): Reader | undefined {
    const data = readSections(READER_FORMAT, weights);
    const kernel = startKernel(kernelBytes);
    return kernel && new Reader(data, kernel);
  }

  /** A sentence with no final mark is read as one that may go on. The work waits for the first question. */
  read(symbols: readonly number[]): Reading {
    const { recent } = this;
    const key = String.fromCharCode(...symbols);
    const reading =
      recent.get(key) ??
      new Reading(this.vectors, this.frequencies, this.head, {
        symbols: [standInId(START), ...symbols, standInId(END)],
      });
    // A map keeps its keys in the order of their insertion, so the first is the one longest unused.
    recent.delete(key);
    if (recent.size >= REMEMBERED_SENTENCES) recent.delete(recent.keys().next().value!);
    recent.set(key, reading);
    return reading;
  }
}

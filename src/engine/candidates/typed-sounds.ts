/** Which sounds each stretch of a typed word can stand for. It is worked out once for all of the word's candidates. */
import type { Lexicon } from '../data/lexicon.ts';
import { search } from '../data/sections.ts';
import { isVowel } from './alignment.ts';
import { GRAPHEMES, LONGEST_GRAPHEME, NEVER_SPELT, packGrapheme, PHONEMES, R } from './phonemes.ts';

export const LONGEST_TYPED = 32;
const WIDTH = LONGEST_TYPED + 1;
/** In steps: what the dictionary's own spellings do not explain. */
export const COST = {
  unspeltSound: 34,
  unspeltVowel: 24,
  silentR: 12,
  extraLetter: 36,
  extraE: 14,
  otherVowel: 22,
  otherLetter: 42,
};

export class TypedSounds {
  /** For each phoneme that was needed so far, the cost of the 1 to 4 letters that end at each place. */
  readonly costs = new Uint8Array(PHONEMES.length * WIDTH * LONGEST_GRAPHEME);
  /** The cost of taking the letter that ends at each place for no sound at all. */
  readonly extra = new Uint8Array(WIDTH);
  private typed = '';
  private readonly ready = new Uint8Array(PHONEMES.length);
  private readonly graphemes = new Int16Array(WIDTH * LONGEST_GRAPHEME);

  constructor(private readonly lexicon: Lexicon) {}

  read(typed: string): void {
    if (typed === this.typed) return;
    this.typed = typed;
    this.ready.fill(0);
    for (let j = 1; j <= typed.length; j++) {
      for (let length = 1; length <= Math.min(j, LONGEST_GRAPHEME); length++) {
        this.graphemes[j * LONGEST_GRAPHEME + length - 1] = search(
          this.lexicon.columns.graphemes,
          packGrapheme(typed, j - length, length),
        );
      }
      const letter = typed[j - 1];
      const isSilentR =
        letter === 'r' &&
        j > 1 &&
        isVowel(typed.charCodeAt(j - 2)) &&
        !(j < typed.length && isVowel(typed.charCodeAt(j)));
      const isIdle = letter === typed[j - 2] || letter === "'" || (letter === 'e' && j >= typed.length - 1);
      this.extra[j] = isSilentR ? COST.silentR : isIdle ? COST.extraE : COST.extraLetter;
    }
  }

  /** The cost of spelling the phoneme with `length` letters up to `end` is at `end * LONGEST_GRAPHEME + length` from here. */
  costsOf(phoneme: number): number {
    if (!this.ready[phoneme]) this.prepare(phoneme);
    return phoneme * WIDTH * LONGEST_GRAPHEME - 1;
  }

  private prepare(phoneme: number): void {
    const { graphemeCost } = this.lexicon.columns;
    this.ready[phoneme] = 1;
    for (let j = 1; j <= this.typed.length; j++) {
      const other = phoneme < R && isVowel(this.typed.charCodeAt(j - 1)) ? COST.otherVowel : COST.otherLetter;
      for (let i = 0; i < Math.min(j, LONGEST_GRAPHEME); i++) {
        const grapheme = this.graphemes[j * LONGEST_GRAPHEME + i]!;
        const cost = grapheme < 0 ? NEVER_SPELT : graphemeCost[phoneme * GRAPHEMES + grapheme]!;
        this.costs[(phoneme * WIDTH + j) * LONGEST_GRAPHEME + i] = i === 0 ? Math.min(cost, other) : cost;
      }
    }
  }
}

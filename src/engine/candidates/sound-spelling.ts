/**
 * How likely someone who spells by ear is to write the typed letters for a word's sounds: `sope` is a fair way to
 * write S OW P. Many accents drop the `r` of `court`, so `cort` is also one for `caught`.
 */
import type { Lexicon } from '../data/lexicon.ts';
import { search } from '../data/sections.ts';
import { isVowel } from './alignment.ts';

/** The vowels come first. `AX` is the unstressed one. */
export const PHONEMES =
  'AA AE AH AX AO AW AY EH ER EY IH IY OW OY UH UW R B CH D DH F G HH JH K L M N NG P S SH T TH V W Y Z ZH'.split(' ');
export const GRAPHEMES = 256;
export const LONGEST_GRAPHEME = 4;
/** In log10. */
export const SPELLING_STEP = 0.1;

const R = PHONEMES.indexOf('R');
const LONGEST = 32;
const WIDTH = LONGEST + 1;
/** In steps: what the dictionary's own spellings do not explain. */
const COST = {
  unspeltSound: 34,
  unspeltVowel: 24,
  silentR: 12,
  extraLetter: 36,
  extraE: 14,
  otherVowel: 22,
  otherLetter: 42,
};

export function packGrapheme(key: string, start: number, length: number): number {
  let packed = 0;
  for (let i = start; i < start + length; i++) packed = packed * 32 + (key.charCodeAt(i) & 31);
  return packed;
}

export class SoundSpelling {
  private readonly lexicon: Lexicon;
  private typed = '';
  /** For each phoneme that was needed so far, the cost of the 1 to 4 letters that end at each place. */
  private readonly costs = new Uint8Array(PHONEMES.length * WIDTH * LONGEST_GRAPHEME);
  private readonly ready = new Uint8Array(PHONEMES.length);
  private readonly graphemes = new Int16Array(WIDTH * LONGEST_GRAPHEME);
  private readonly extra = new Uint8Array(WIDTH);
  private readonly table = new Uint16Array(2 * WIDTH);

  constructor(lexicon: Lexicon) {
    this.lexicon = lexicon;
  }

  /** In log10, or `undefined` for a word with no known pronunciation. */
  cost(entry: number, typed: string): number | undefined {
    const { soundsStart, sounds } = this.lexicon.columns;
    const start = soundsStart[entry] ?? 0;
    const end = soundsStart[entry + 1] ?? 0;
    if (start >= end || typed.length > LONGEST) return undefined;
    if (typed !== this.typed) this.prepare(typed);
    const { table, costs, extra } = this;
    let row = 0;
    table[0] = 0;
    for (let j = 1; j <= typed.length; j++) table[j] = table[j - 1]! + extra[j]!;
    for (let i = start; i < end; i++) {
      const sound = sounds[i]!;
      if (!this.ready[sound]) this.prepareSound(sound);
      const isSilentR = sound === R && i > start && (i + 1 === end || sounds[i + 1]! > R);
      const unspelt = isSilentR ? COST.silentR : sound < R ? COST.unspeltVowel : COST.unspeltSound;
      const above = row;
      row = WIDTH - row;
      table[row] = table[above]! + unspelt;
      for (let j = 1; j <= typed.length; j++) {
        const at = (sound * WIDTH + j) * LONGEST_GRAPHEME - 1;
        let best = Math.min(table[above + j]! + unspelt, table[row + j - 1]! + extra[j]!);
        for (let length = 1; length <= LONGEST_GRAPHEME && length <= j; length++) {
          const cost = table[above + j - length]! + costs[at + length]!;
          if (cost < best) best = cost;
        }
        table[row + j] = best;
      }
    }
    return SPELLING_STEP * table[row + typed.length]!;
  }

  private prepare(typed: string): void {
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

  private prepareSound(sound: number): void {
    const { graphemeCost } = this.lexicon.columns;
    this.ready[sound] = 1;
    for (let j = 1; j <= this.typed.length; j++) {
      const other = sound < R && isVowel(this.typed.charCodeAt(j - 1)) ? COST.otherVowel : COST.otherLetter;
      for (let i = 0; i < Math.min(j, LONGEST_GRAPHEME); i++) {
        const grapheme = this.graphemes[j * LONGEST_GRAPHEME + i]!;
        const cost = grapheme < 0 ? 255 : graphemeCost[sound * GRAPHEMES + grapheme]!;
        this.costs[(sound * WIDTH + j) * LONGEST_GRAPHEME + i] = i === 0 ? Math.min(cost, other) : cost;
      }
    }
  }
}

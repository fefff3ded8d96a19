/**
 * How likely someone who spells by ear is to write the typed letters for a word's sounds: `sope` is a fair way to
 * write S OW P. Many accents drop the `r` of `court`, so `cort` is also one for `caught`.
 */
import type { Lexicon } from '../data/lexicon.ts';
import { isSilentR, LONGEST_GRAPHEME, phonemeOf, R, SPELLING_STEP } from './phonemes.ts';
import { COST, LONGEST_TYPED, type TypedSounds } from './typed-sounds.ts';

const WIDTH = LONGEST_TYPED + 1;

export class SoundSpelling {
  private readonly table = new Uint16Array(2 * WIDTH);

  constructor(
    private readonly lexicon: Lexicon,
    private readonly heard: TypedSounds,
  ) {}

  /** In log10, or `undefined` for a word with no known pronunciation. */
  cost(entry: number, typed: string): number | undefined {
    const { soundsStart, sounds } = this.lexicon.columns;
    const start = soundsStart[entry] ?? 0;
    const end = soundsStart[entry + 1] ?? 0;
    if (start >= end || typed.length > LONGEST_TYPED) return undefined;
    const { table, heard } = this;
    const { costs, extra } = heard;
    heard.read(typed);
    let row = 0;
    table[0] = 0;
    for (let j = 1; j <= typed.length; j++) table[j] = table[j - 1]! + extra[j]!;
    for (let i = start; i < end; i++) {
      const phoneme = phonemeOf(sounds[i]!);
      const costsAt = heard.costsOf(phoneme);
      const usual = phoneme < R ? COST.unspeltVowel : COST.unspeltSound;
      const unspelt = isSilentR(sounds, i, start, end) ? COST.silentR : usual;
      const above = row;
      row = WIDTH - row;
      table[row] = table[above]! + unspelt;
      for (let j = 1; j <= typed.length; j++) {
        const at = costsAt + j * LONGEST_GRAPHEME;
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
}

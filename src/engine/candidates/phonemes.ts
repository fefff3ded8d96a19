/** How the lexicon stores a word's sounds, and the runs of letters that spell them. */

/** The vowels come first. `AX` is the unstressed one. */
export const PHONEMES =
  'AA AE AH AX AO AW AY EH ER EY IH IY OW OY UH UW R B CH D DH F G HH JH K L M N NG P S SH T TH V W Y Z ZH'.split(' ');
/** The first consonant. */
export const R = PHONEMES.indexOf('R');
export const GRAPHEMES = 256;
export const LONGEST_GRAPHEME = 4;
/** In log10. */
export const SPELLING_STEP = 0.1;
/** In steps: the cost of letters that never spell a sound. */
export const NEVER_SPELT = 255;

/** One byte holds a phoneme and the number of letters that spell it in its word: 2 for the F of `phone`. */
export const packSound = (phoneme: number, letters: number): number => letters * PHONEMES.length + phoneme;
export const phonemeOf = (sound: number): number => sound % PHONEMES.length;
export const lettersOf = (sound: number): number => (sound / PHONEMES.length) | 0;

export function packGrapheme(key: string, start: number, length: number): number {
  let packed = 0;
  for (let i = start; i < start + length; i++) packed = packed * 32 + (key.charCodeAt(i) & 31);
  return packed;
}

/** Many accents do not sound an `r` that no vowel follows. The word's sounds run from `start` to `end`. */
export const isSilentR = (sounds: Uint8Array, at: number, start: number, end: number): boolean =>
  phonemeOf(sounds[at]!) === R && at > start && (at + 1 === end || phonemeOf(sounds[at + 1]!) > R);

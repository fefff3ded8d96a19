import { doubleMetaphone } from 'double-metaphone';

const SOUNDS = '_AFHJKLMNPRSTX0';
const MOST_SOUNDS = 8;
/** Letters that Double Metaphone sounds and many speakers do not: in `court`, `more`, `caught`, `walk` and `going`. */
const SILENT =
  /'|(?<=[aeiou])r+(?![aeiouyr])|(?<=[aeiou])r(?=es?$)|(?<=u)gh(?=t)|(?<=(?:ei|[bdl]ou))gh|(?<=m)b(?=ed|ing)|(?<=a)l(?=[kmf])|(?<=ou)l(?=d)|(?<=[aeiou]n)g$/g;

/** The word's Double Metaphone key, four bits a sound and the first sound lowest. */
export function soundOf(key: string): number {
  const [code] = doubleMetaphone(key.replace(SILENT, ''));
  let packed = 0;
  for (let i = Math.min(code.length, MOST_SOUNDS) - 1; i >= 0; i--) {
    packed = (packed << 4) | Math.max(1, SOUNDS.indexOf(code[i]!));
  }
  return packed >>> 0;
}

/** The edit distance between two keys: 0, 1, or 2 for anything more. */
export function soundDistance(a: number, b: number): number {
  if (a === b) return 0;
  while ((a & 15) === (b & 15)) {
    a >>>= 4;
    b >>>= 4;
  }
  const swapped = a >>> 8 === b >>> 8 && (a & 15) === ((b >>> 4) & 15) && (b & 15) === ((a >>> 4) & 15);
  return a >>> 4 === b >>> 4 || a >>> 4 === b || a === b >>> 4 || swapped ? 1 : 2;
}

/** The first letter and the consonants, each run once: `tmrw` for `tomorrow`. */
export const skeletonOf = (key: string): string => key.replace(/(?!^)[aeiou' ]|(.)(?=\1)/g, '');

/** What is left without the letters that are hard to hear: doubles, and a silent `h`. */
export const audibleLetters = (key: string): string => key.replace(/(?<![cpst])h/g, '').replace(/(.)\1/g, '$1');

/** Finds an acronym in brackets after its own words: `world health organization (who)`. Both sides then hint at capitals. */
import { isWord, type Word } from './word.ts';

const LINKING_WORD = /^(?:of|for|and|the|on|in|to|-|&)$/;
const LETTERS = { fewest: 2, most: 7 };

/** The words before `end` whose first letters are these, or none. */
function wordsSpelling(letters: string, words: readonly Word[], end: number): Word[] {
  const found: Word[] = [];
  for (let at = end - 1; at >= 0 && found.length < letters.length; at--) {
    const word = words[at]!;
    if (isWord(word) && word.key[0] === letters.at(-1 - found.length)) found.push(word);
    else if (!LINKING_WORD.test(word.key)) return [];
  }
  return found.length === letters.length ? found : [];
}

export function markAcronyms(words: readonly Word[]): void {
  for (let at = 1; at < words.length - 1; at++) {
    const short = words[at]!;
    if (words[at - 1]!.key !== '(' || words[at + 1]!.key !== ')' || !isWord(short)) continue;
    if (short.key.length < LETTERS.fewest || short.key.length > LETTERS.most) continue;
    for (const word of wordsSpelling(short.key, words, at - 1)) {
      short.acronym = 'short';
      if (!LINKING_WORD.test(word.key)) word.acronym = 'long';
    }
  }
}

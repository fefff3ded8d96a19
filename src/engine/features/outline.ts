/** What a misspelling keeps of its word. Even a wild one mostly keeps the start, the consonants and the syllables. */
import { isVowel } from '../candidates/alignment.ts';
import { editDistance, isAnagram } from '../candidates/edit-distance.ts';
import { isIrregularForm, type Feature } from './feature.ts';

/** More shared letters than this say no more. */
const MOST_SHARED = 4;

interface Outline {
  readonly key: string;
  /** Each run of one consonant once. */
  readonly consonants: string;
  readonly syllables: number;
}

function outlineOf(key: string): Outline {
  let consonants = '';
  let syllables = 0;
  for (let at = 0; at < key.length; at++) {
    const letter = key.charAt(at);
    if (!isVowel(key.charCodeAt(at))) {
      if (letter !== "'" && !consonants.endsWith(letter)) consonants += letter;
    } else if (at === 0 || !isVowel(key.charCodeAt(at - 1))) {
      const isSilentE = letter === 'e' && at > 0 && at >= key.length - 2 && /^[sd]?$/.test(key.slice(at + 1));
      if (!isSilentE) syllables++;
    }
  }
  return { key, consonants, syllables };
}

/** Whether leaving letters out of `meant` gives `typed`. */
function isPartOf(typed: string, meant: string): boolean {
  let found = 0;
  for (let at = 0; at < meant.length && found < typed.length; at++) if (meant[at] === typed[found]) found++;
  return found === typed.length;
}

/** The typed word's. Its candidates come one after the other, so it is worked out only once. */
let own = outlineOf('');

export const outline: Feature = {
  name: 'outline',
  scorers: ['spelling'],
  measure({ typed, wording: { key }, generators }, _, evidence) {
    if (key.includes(' ') || isIrregularForm(generators)) return;
    if (own.key !== typed) own = outlineOf(typed);
    const meant = outlineOf(key);
    const shorter = Math.min(typed.length, key.length);
    let start = 0;
    while (start < shorter && typed[start] === key[start]) start++;
    let end = 0;
    while (start + end < shorter && typed.at(-1 - end) === key.at(-1 - end)) end++;
    evidence.note('shared start', Math.min(start, MOST_SHARED) / 2 - 1);
    evidence.note('shared end', Math.min(end, MOST_SHARED) / 2 - 1);
    evidence.note('other second letter', typed[1] !== key[1]);
    evidence.note('consonants changed', Math.min(3, editDistance(own.consonants, meant.consonants)) - 1);
    const lost = meant.syllables - own.syllables;
    evidence.note(lost > 0 ? 'syllables lost' : 'syllables added', Math.min(2, Math.abs(lost)));
    evidence.note('only letters left out', isPartOf(typed, key));
    evidence.note('same letters', isAnagram(typed, key));
  },
};

/** Writers clip any word and give it a dot (`the temp. was`, `on Wed. and`), so no list has every abbreviation. */
import { NO_ENTRY } from '../data/lexicon.ts';
import { COMMON_OPENER } from './identifiers.ts';
import type { Passage } from './sentence.ts';

const SHORT_WORD_AND_DOT = /(?<![\p{L}'’])(\p{L}{2,5})\. $/u;

/** The text ends with a short word that is rare or has a capital, and its writer uses capitals where a sentence starts. */
export function mayEndInClipping(text: string, { capitals, knowledge: { lexicon } }: Passage): boolean {
  const word = SHORT_WORD_AND_DOT.exec(text)?.[1];
  if (word === undefined || capitals === 0) return false;
  const entry = lexicon.find(word.toLowerCase());
  return word !== word.toLowerCase() || entry === NO_ENTRY || lexicon.frequency(entry) < COMMON_OPENER;
}

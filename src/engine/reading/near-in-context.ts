import { editDistance } from '../candidates/edit-distance.ts';
import type { NearWord } from '../candidates/near-words.ts';
import { EVERYDAY_WORD, Flag } from '../data/lexicon-format.ts';
import { fitOf } from './fit.ts';
import { isAmongSlips, type Passage } from './sentence.ts';
import { isSpecialists, type Word } from './word.ts';

/** In edits: what a tenfold better fit is worth. */
export const WORTH_OF_FIT = 0.36;
/** In edits: a non-word with nothing this near needs a wider search. */
const FAIR_SLIP = 0.9;
/** How many words are kept, and how far behind the first. Whoever makes many slips makes wilder ones too. */
const NARROW = { most: 8, beam: 1.55, dearest: Infinity };
const WIDE = { most: 12, beam: 1.8, dearest: Infinity };
/** A capitalised word is a name unless it is a slip or two from a word. */
const FOR_NAMES = { most: 4, beam: 1, dearest: 1.7 };
/** In edits for each letter. A long name is seldom this near to a word by chance: `Enviorement`. */
const DEAREST_BY_LETTER = 0.25;

/**
 * The near words that have a chance in this place, likeliest first. Scoring one in full costs far more than this.
 * `readerFit` gives the sentence reader's fit of a symbol there, once the sentence has been read.
 */
export function nearInContext(word: Word, passage: Passage, readerFit?: (symbol: number) => number): NearWord[] {
  const { lexicon, trigrams, near } = passage.knowledge;
  const isLower = word.shape === 'lower';
  const isListedName = !isLower && (word.flags & Flag.person) !== 0;

  const isFarFromWords = (): boolean => (near.of(word.key)[0]?.cost ?? Infinity) > FAIR_SLIP;
  // A short sentence's only slip says little of its writer.
  const isAmongOthers = passage.nonWords > 1 || passage.words === 1;
  const isWild = isAmongSlips(passage) ? isAmongOthers || isFarFromWords() : isLower && !word.flags && isFarFromWords();
  const { most, beam, dearest } = isWild ? WIDE : isLower || word.opens || word.inTitle ? NARROW : FOR_NAMES;
  const ranked: NearWord[] = [];
  let best = Infinity;
  for (const { entry, key, cost, rank: outOfContext } of near.of(word.key, isWild ? 'far' : 'near')) {
    // Context seldom makes up more than one edit.
    if (outOfContext > best + beam + 1) break;
    if (cost > Math.max(dearest, DEAREST_BY_LETTER * word.key.length)) continue;
    // The lists hold a few common misspellings, but no wild ones: `subnet` is no slip for `subject`, nor `Anand` for `And`.
    const isListed = isListedName || (isSpecialists(word) && cost > FAIR_SLIP);
    // The specialists' lists are so long that a double slip can land in them too: `happing`.
    const mostEdits = word.flags === Flag.specialist && lexicon.frequency(entry) > EVERYDAY_WORD ? 2 : 1;
    if (isListed && editDistance(key, word.key) > mostEdits) continue;
    const wordClass = lexicon.wordClass(entry);
    const byClass = lexicon.classFit(word.classBefore, wordClass) + lexicon.classFit(wordClass, word.classAfter);
    const byCounts = 0.75 * fitOf([lexicon.columns.modelWord[entry]!], word, word, trigrams).total + 0.4 * byClass;
    const fit = readerFit ? 0.45 * byCounts + 0.65 * readerFit(lexicon.symbol(entry, key)) : byCounts;
    const rank = outOfContext - WORTH_OF_FIT * fit;
    best = Math.min(best, rank);
    ranked.push({ entry, key, cost, rank });
  }
  return ranked
    .filter(({ rank }) => rank < best + beam)
    .sort((a, b) => a.rank - b.rank)
    .slice(0, most);
}

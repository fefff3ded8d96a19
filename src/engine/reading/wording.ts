import { ANY_DIALECT, rarityOfEnding, WordClass } from '../data/lexicon-format.ts';
import { NO_ENTRY, type Lexicon } from '../data/lexicon.ts';
import { NO_WORD } from '../data/trigrams.ts';
import { fold } from '../text/fold.ts';
import { stemOf } from './mentions.ts';
import { UNSEEN } from './word.ts';

/** A replacement's words as the language data knows them. */
export interface Wording {
  /** Folded. */
  readonly key: string;
  readonly entries: readonly number[];
  readonly modelWords: readonly number[];
  readonly symbols: readonly number[];
  readonly classes: readonly number[];
  /** log10 of the product of the words' probabilities, out of context. */
  readonly frequency: number;
}

/** A longer expansion is judged by its first words. */
const MOST_WORDS = 8;

export function wordingOf(text: string, lexicon: Lexicon): Wording {
  const key = fold(text);
  const entries: number[] = [];
  const modelWords: number[] = [];
  const symbols: number[] = [];
  const classes: number[] = [];
  let frequency = 0;
  for (const word of /^[a-z']+$/.test(key) ? [key] : (key.match(/[\p{L}\p{N}']+/gu) ?? []).slice(0, MOST_WORDS)) {
    const stored = lexicon.find(word);
    const entry = stored === NO_ENTRY ? lexicon.find(stemOf(word)) : stored;
    entries.push(entry);
    symbols.push(lexicon.symbol(entry, word));
    classes.push(stored === entry ? lexicon.wordClass(entry) : WordClass.possessive);
    modelWords.push(stored === NO_ENTRY ? NO_WORD : lexicon.columns.modelWord[entry]!);
    frequency +=
      entry === NO_ENTRY
        ? UNSEEN
        : lexicon.frequency(entry) - (stored === entry ? 0 : rarityOfEnding(lexicon.flags(entry)));
  }
  return { key, entries, modelWords, symbols, classes, frequency };
}

/** The entry of a word that may be suggested: it has one of these flags, and is not obscene. */
export function suggestibleEntry(key: string, lexicon: Lexicon, flags = ANY_DIALECT): number {
  const entry = lexicon.find(key, 1);
  return lexicon.flags(entry) & flags ? entry : NO_ENTRY;
}

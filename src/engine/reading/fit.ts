import { NO_WORD, type Trigrams } from '../data/trigrams.ts';
import type { Word } from './word.ts';

/** What a place in a sentence says for the words put there: log10 of how much likelier it makes them, and they it. */
export interface Fit {
  readonly left: number;
  readonly right: number;
  readonly farRight: number;
  readonly total: number;
  /** The lengths of the n-grams that the model has seen: ending in the first word, and in the word after the last. */
  readonly leftOrder: number;
  readonly rightOrder: number;
  readonly farOrder: number;
}

/** How well `modelWords` fit in the place of the words from `first` to `last`. */
export function fitOf(modelWords: readonly number[], first: Word, last: Word, trigrams: Trigrams): Fit {
  let { before1: previous, before2: earlier } = first;
  let left = 0;
  let leftOrder = 0;
  for (const word of modelWords) {
    if (word !== NO_WORD) left += trigrams.fit(earlier, previous, word);
    leftOrder ||= word === NO_WORD ? 1 : trigrams.order;
    earlier = previous;
    previous = word;
  }
  let right = 0;
  let farRight = 0;
  let rightOrder = 1;
  let farOrder = 1;
  if (last.after1 !== NO_WORD) {
    right = trigrams.fit(earlier, previous, last.after1);
    rightOrder = trigrams.order;
    if (last.after2 !== NO_WORD) {
      farRight = trigrams.fit(previous, last.after1, last.after2);
      farOrder = trigrams.order;
      farRight -= trigrams.fit(NO_WORD, last.after1, last.after2);
    }
  }
  return { left, right, farRight, total: left + right + farRight, leftOrder, rightOrder, farOrder };
}

import { Flag, MAX_PHRASE_WORDS, PhraseFlag, phraseHash } from '../data/lexicon-format.ts';
import { NO_ENTRY, type Lexicon } from '../data/lexicon.ts';
import { search } from '../data/sections.ts';
import type { Word } from './word.ts';

/** The `PhraseFlag`s and capitals of the phrase with this hash, or 0. */
export function phraseValue(hash: number, { columns }: Lexicon): number {
  const found = search(columns.phraseKey, hash);
  return found < 0 ? 0 : columns.phraseValue[found]!;
}

/** Marks the words of listed names (`new york`) and loan phrases (`ad hoc`). */
export function markPhrases(words: readonly Word[], lexicon: Lexicon): void {
  for (let from = 0; from < words.length; from++) {
    if (!(words[from]!.flags & Flag.startsPhrase)) continue;
    let hash = 0;
    let length = 0;
    for (let at = from; at < words.length && length < MAX_PHRASE_WORDS; at++) {
      if (words[at]!.text === '-') continue;
      if (words[at]!.entry === NO_ENTRY) break;
      hash = phraseHash(hash, words[at]!.entry);
      const value = ++length > 1 ? phraseValue(hash, lexicon) : 0;
      if (value !== 0) mark(words.slice(from, at + 1), value);
    }
  }
}

function mark(phrase: readonly Word[], value: number): void {
  phrase
    .filter(({ type }) => type === 'word')
    .forEach((word, i) => {
      word.phrase |= value & (PhraseFlag.wordnet | PhraseFlag.mail | PhraseFlag.loan);
      word.capitalInPhrase ||= ((value >> i) & 1) === 1;
      if (value & (PhraseFlag.loan | PhraseFlag.wordnet)) word.doubtful = false;
    });
}

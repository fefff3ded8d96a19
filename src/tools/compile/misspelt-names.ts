/** The speech model was made from transcripts, and has their commonest misspellings of names: `Carribean`, `Phillipines`. */
import { audibleLetters } from '../../engine/candidates/sound.ts';
import { Flag, UNCOUNTED } from '../../engine/data/lexicon-format.ts';
import { NO_WORD } from '../../engine/data/trigrams.ts';
import type { WordRecord, WordRecords } from './word-records.ts';

const SHORTEST = 6;
/** In log10: the least frequency of a famous name, and how much commoner than its misspelling it is. */
const FAMOUS = { frequency: -6, lead: 0.7 };
const UNEDITED_SOURCES = Flag.pronounced | Flag.counted;

const isFamous = ({ flags, frequency }: WordRecord): boolean =>
  (flags & (Flag.capital | Flag.lower)) === Flag.capital &&
  (flags & Flag.wordnetName) !== 0 &&
  frequency > FAMOUS.frequency;

export function forgetMisspeltNames(words: WordRecords, givenNames: ReadonlySet<string>): void {
  const famous = new Map([...words.values()].filter(isFamous).map((name) => [audibleLetters(name.key), name]));
  for (const record of words.values()) {
    const { key, flags, frequency, modelWord } = record;
    if (modelWord === NO_WORD || flags & ~UNEDITED_SOURCES || key.length < SHORTEST || givenNames.has(key)) continue;
    const meant = famous.get(audibleLetters(key));
    if (meant && meant.frequency > frequency + FAMOUS.lead)
      Object.assign(record, { flags: 0, modelWord: NO_WORD, frequency: UNCOUNTED });
  }
}

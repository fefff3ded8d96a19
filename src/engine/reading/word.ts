import { ANY_DIALECT, Flag, KNOWN_TERM, rarityOfEnding, WordClass } from '../data/lexicon-format.ts';
import { NO_ENTRY } from '../data/lexicon.ts';
import { NO_WORD } from '../data/trigrams.ts';
import { standInId, symbolOf } from '../reader/symbols.ts';
import { BUILT_IN_ABBREVIATIONS, isOffByDefault } from '../text/abbreviations.ts';
import { addsApostrophe, withoutAccents } from '../text/fold.ts';
import { shapeOf, type Shape } from '../text/letter-case.ts';
import type { Token } from '../text/tokenize.ts';
import type { Profile } from '../types.ts';
import { isCoinage, isIseSpelling } from './derivation.ts';
import type { Knowledge } from './knowledge.ts';
import { isNoiseWord } from './noises.ts';

/** A token, with what the lexicon and its sentence say of it. */
export interface Word extends Token {
  /** For a possessive that is not stored, these are its stem's. */
  readonly entry: number;
  readonly flags: number;
  readonly frequency: number;
  readonly modelWord: number;
  /** Its symbol in the sentence reader. */
  readonly symbol: number;
  readonly wordClass: number;
  /** A shouted word reads as lower case. */
  shape: Shape;
  shouted: boolean;
  /** It has a capital in a sentence where every word does, such as a heading. */
  inTitle: boolean;
  /** The first word of its sentence. */
  opens: boolean;
  /** No dictionary has it as it was typed, so it may be a slip, a name or a new word. */
  doubtful: boolean;
  /** The user, the site or a phrase vouches for it, or it is foreign: only the user's own entries may change it. */
  settled: boolean;
  /** What it most likely means, folded: its neighbours are judged beside that. */
  meant: string;
  meantFirst: number;
  meantLast: number;
  meantSymbol: number;
  /** The same as word classes, and the classes on each side. */
  firstClass: number;
  lastClass: number;
  classBefore: number;
  classAfter: number;
  /** The trigram model's words on each side, nearest first. */
  before1: number;
  before2: number;
  after1: number;
  after2: number;
  /** The `PhraseFlag`s of a listed phrase that it is part of. */
  phrase: number;
  capitalInPhrase: boolean;
  /** Its side in the definition of an acronym. */
  acronym: 'short' | 'long' | undefined;
}

/** log10 of the probability of a word that no source has. */
export const UNSEEN = -9;

/** Endings that the dictionaries list with only some of the words that take them: `Ann'll`, `he'd've`, `couldn't've`. */
const CLITIC = /'(?:s|ll|d)(?:'ve)?$|(?<=n't|ld|ght|st|who|that|there)'(?:ve|re)$/;
const NOT_ASCII = /[^ -~]/;
const WITH_ISE = Flag['en-GB'] | Flag['en-AU'];

function isAsListed(flags: number, shape: Shape, dialects: number): boolean {
  if (!(flags & dialects)) return false;
  if (shape === 'lower') return (flags & Flag.lower) !== 0;
  return shape !== 'capital' || (flags & (Flag.lower | Flag.capital)) !== 0;
}

/** A chat form whose every built-in meaning is switched off is the user's own word. Two letters are as often a slip. */
function isSwitchedOff(key: string, { abbreviations }: Profile): boolean {
  const isOff = (text: string): boolean => {
    const chosen = abbreviations.get(key)?.find((entry) => entry.text === text);
    return chosen ? chosen.mode === 'off' : key.length > 2 && isOffByDefault(text);
  };
  return BUILT_IN_ABBREVIATIONS.get(key)?.every(isOff) ?? false;
}

/** `w/o` is a chat form. Other letters around a slash, such as `n/a` and `m/s`, are no word that could be misspelt. */
const isUnlistedSlashForm = (key: string): boolean => key.includes('/') && !BUILT_IN_ABBREVIATIONS.has(key);

export function readWord({ start, end, text, key, type }: Token, knowledge: Knowledge): Word {
  const { lexicon, dialects, profile } = knowledge;
  let entry = NO_ENTRY;
  let stored = true;
  let settled = type !== 'word';
  let stem = key;
  if (type === 'word') {
    entry = lexicon.find(key);
    if (entry === NO_ENTRY && CLITIC.test(key)) {
      stem = key.replace(CLITIC, '');
      entry = lexicon.find(stem);
      stored = false;
    }
    // A word with an accent, such as `café`, was typed with care, and is not respelt.
    if (entry === NO_ENTRY && NOT_ASCII.test(key)) {
      entry = lexicon.find(withoutAccents(stem));
      settled = true;
    }
  }
  const shape = type === 'word' && text !== key ? shapeOf(text) : 'lower';
  let flags = lexicon.flags(entry);
  // The trigram model has `there'll`, and the dictionaries have only `there`.
  if (stored && !(flags & ANY_DIALECT) && CLITIC.test(key) && !key.endsWith("'s"))
    flags |= lexicon.flags(lexicon.find(key.replace(CLITIC, '')));
  // Another dialect's spelling is a plain misspelling in the chosen one.
  const isOtherDialect = (flags & Flag.lower) !== 0 && !(flags & dialects) && !settled;
  if (isOtherDialect) [entry, flags] = [NO_ENTRY, 0];
  else if (!(flags & ANY_DIALECT) && !settled && isCoinage(key, flags !== 0, knowledge))
    flags |= ANY_DIALECT | Flag.lower;
  else if (!(flags & ANY_DIALECT) && dialects & WITH_ISE && isIseSpelling(key, lexicon)) flags |= WITH_ISE | Flag.lower;
  if (!settled && !(flags & ANY_DIALECT) && lexicon.isSpecialistWord(stem) && !isOtherDialect) flags |= Flag.specialist;
  // So many rare names are slips too (`Somone`, `Truely`) that they count only with their capital.
  if (shape === 'capital' && !(flags & ANY_DIALECT) && lexicon.isGivenName(stem)) flags |= Flag.givenName;
  const listed = isAsListed(flags, shape, dialects);
  settled ||=
    profile.words.has(stem) ||
    (!(flags & ANY_DIALECT) && isNoiseWord(key)) ||
    isUnlistedSlashForm(key) ||
    (!listed && isSwitchedOff(key, profile)) ||
    (!(flags & ANY_DIALECT) && profile.domain.terms.has(stem));
  const wordClass = type !== 'word' ? WordClass.none : stem === key ? lexicon.wordClass(entry) : WordClass.possessive;
  const modelWord = entry !== NO_ENTRY && stored ? lexicon.columns.modelWord[entry]! : NO_WORD;
  const symbol = type === 'word' ? lexicon.symbol(entry, key) : standInId(symbolOf(key, type));
  return {
    start,
    end,
    text,
    key,
    type,
    entry,
    flags,
    frequency: entry === NO_ENTRY ? UNSEEN : lexicon.frequency(entry) - (stored ? 0 : rarityOfEnding(flags)),
    modelWord,
    symbol,
    wordClass,
    shape,
    shouted: false,
    inTitle: false,
    opens: false,
    doubtful: !listed && !settled,
    settled,
    meant: key,
    meantFirst: modelWord,
    meantLast: modelWord,
    meantSymbol: symbol,
    firstClass: wordClass,
    lastClass: wordClass,
    classBefore: WordClass.none,
    classAfter: WordClass.none,
    before1: NO_WORD,
    before2: NO_WORD,
    after1: NO_WORD,
    after2: NO_WORD,
    phrase: 0,
    capitalInPhrase: false,
    acronym: undefined,
  };
}

export function settle(word: Word): void {
  word.settled = true;
  word.doubtful = false;
}

export const isWord = (word: Word | undefined): word is Word & { type: 'word' } => word?.type === 'word';

/** Some dictionary has it, in whatever case. */
export const isListed = (word: Word): boolean => (word.flags & ANY_DIALECT) !== 0;

/** No dictionary has it, and it looks like no slip either. */
export const isStrange = (word: Word | undefined): boolean => word?.doubtful === true && word.meant === word.key;

/** It is most likely a word with an apostrophe, typed without: `dont`. */
export const lacksApostrophe = ({ key, meant }: Word): boolean => addsApostrophe(key, meant);

/** A list of software or of specialists' words has it. Among short words, too many are there by chance. */
export const isSpecialists = ({ flags, key }: Word): boolean =>
  key.length > 5 && (flags & (KNOWN_TERM | Flag.specialist)) !== 0;

/** Has a capital that the start of a sentence does not explain. */
export const isCapitalised = (word: Word | undefined): boolean =>
  isWord(word) && word.shape !== 'lower' && (!word.opens || word.shape !== 'capital') && !/^i('|$)/.test(word.key);

/**
 * Every word that any source attests, folded to ASCII. Entries are sorted by tier, first letter, length and spelling.
 * So the entries of a bucket have one length and need no offsets, and the same order serves look-up and fuzzy search.
 */
export const LEXICON_FORMAT = {
  file: 'lexicon.bin',
  version: 7,
  layout: {
    letters: Uint8Array,
    bucketEntry: Uint32Array,
    bucketLetter: Uint32Array,
    /** By `wordHash`, a bit for each tier that has such a word. Most strings that are no word need no search. */
    tiersOfHash: Uint8Array,

    flags: Uint32Array,
    /** The word's id in the trigram model, and its symbol in the sentence reader. */
    modelWord: Uint16Array,
    symbol: Uint16Array,
    /** Frequency in speech, books and today's writing together, in the trigram model's cost steps. */
    cost: Uint8Array,
    /** How often the counted texts have the word mid-sentence in each case, scaled down to 255. */
    seenLower: Uint8Array,
    seenCapital: Uint8Array,
    seenSpecial: Uint8Array,
    /** Acronyms and brands, with a bit for each capital letter. */
    specialEntry: Uint32Array,
    specialCapitals: Uint32Array,
    /** Names and loans of several words, by `phraseHash`. A value holds `PhraseFlag`s and a bit for each capitalised word. */
    phraseKey: Uint32Array,
    phraseValue: Uint8Array,
    /** By `compoundHash`: compounds with hyphens, with a bit for each letter after one, and those that may stay open. */
    hyphenatedKey: Uint32Array,
    hyphenatedCuts: Uint32Array,
    openKey: Uint32Array,
    wordClass: Uint8Array,
    /** How much likelier than chance one class follows another, in `CLASS_STEP`s of log10. */
    classFit: Int8Array,
    /** The share of names in each class, of 255. */
    classNames: Uint8Array,
    wordLetters: Uint8Array,
    nameLetters: Uint8Array,
    /** The runs of letters that spell a sound, and the cost of each for each phoneme. */
    graphemes: Uint32Array,
    graphemeCost: Uint8Array,
    /** See `word-filter.ts`. */
    specialistWords: Uint8Array,
    givenNames: Uint8Array,

    // These cover the two tiers that can be suggested.
    letterSet: Uint32Array,
    sound: Uint32Array,
    bySound: Uint32Array,
    soundsStart: Uint32Array,
    /** See `packSound`. */
    sounds: Uint8Array,
    confusionStart: Uint32Array,
    confusionEntry: Uint16Array,
    confusionTie: Uint8Array,

    // These cover the common tier.
    /** Words whose spelling hides their sound, such as `tongue`, in the order of the key of `tung`. */
    hiddenSound: Uint32Array,
    hiddenSoundEntry: Uint16Array,
    stem: Uint16Array,
    relatedStart: Uint32Array,
    relatedEntry: Uint16Array,
    relatedStrength: Uint8Array,
  },
} as const;

/** Common and rare words, of the dictionaries and the terms, can be suggested. The rest are only recognised. */
export const Tier = { common: 0, rare: 1, attested: 2 } as const;
export const TIERS = 3;
export const MAX_WORD_LENGTH = 30;

export const Flag = {
  'en-US': 1 << 0,
  'en-GB': 1 << 1,
  'en-CA': 1 << 2,
  'en-AU': 1 << 3,
  /** A dictionary has the word in this case. */
  lower: 1 << 4,
  capital: 1 << 5,
  special: 1 << 6,
  /** A larger word list or WordNet has it in lower case. */
  obscure: 1 << 7,
  person: 1 << 8,
  company: 1 << 9,
  wordnetName: 1 << 10,
  pronounced: 1 << 11,
  softwareTerm: 1 << 12,
  startsPhrase: 1 << 13,
  wordnetWord: 1 << 14,
  /** No dictionary has it, but today's edited writing does. */
  counted: 1 << 15,
  /** No dictionary has it, but it is established enough to be suggested: `kubelet`, `erythema`. */
  term: 1 << 16,
  /** The name of a software package or a command. */
  package: 1 << 17,
  /** A list of rare or scientific words has it. Such a word may have no entry. */
  specialist: 1 << 18,
  /** A larger word list has it as a name. */
  rareName: 1 << 19,
  obscene: 1 << 20,
  /** A proper word that would embarrass as a wrong guess: `anal` for `anole`. */
  delicate: 1 << 21,
  /** By WordNet, the word is mostly a noun, and it mostly stands for a person, an animal or a body of people. */
  noun: 1 << 22,
  being: 1 << 23,
  /** It was typed with a capital, and people are given this name. No entry has this flag, and such a word may have none. */
  givenName: 1 << 24,
  /** By WordNet, the name is mostly a place's. */
  place: 1 << 25,
} as const;
export const ANY_DIALECT = 0b1111;
/** Some source of today's vocabulary has the word. */
export const KNOWN_TERM = Flag.counted | Flag.softwareTerm | Flag.package;

/** In log10 of probability. A commoner word is one that most people use. */
export const EVERYDAY_WORD = -5.6;

/** In log10 of probability: about 150 words are this common. */
export const COMMONEST = -3.1;

/** The frequency of a word that a list has and no source counts. */
export const UNCOUNTED = -8.6;

/** In log10: how much rarer than a word its forms with `'s` or `'ll` are taken to be, where they are not counted. */
export const rarityOfEnding = (flags: number): number => (flags & Flag.being ? 1.5 : 2);

/** Why two words may be confused. */
export const Tie = { nearSpelling: 1, homophone: 2, listed: 4, twoEdits: 8, ending: 16 } as const;
/** A word's confusions list those with one of these ties first. */
export const CLOSE_TIES = Tie.nearSpelling | Tie.homophone | Tie.listed;

export const CLASSES = 256;
export const CLASS_STEP = 0.05;
/** `start` and `end` are a sentence's edges. The numbers up to `name` are found by grouping words with like neighbours. */
export const WordClass = { start: 0, end: 1, name: 253, possessive: 254, none: 255 } as const;

export const MAX_PHRASE_WORDS = 5;
export const PhraseFlag = { wordnet: 1 << 5, mail: 1 << 6, loan: 1 << 7 } as const;

const HASH_BITS = 19;
export const WORD_HASHES = 1 << HASH_BITS;

export function wordHash(key: string): number {
  let hash = 0;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x9e3779b1);
  return hash >>> (32 - HASH_BITS);
}

export const bucketOf = (tier: number, letter: number, length: number): number =>
  (tier * 26 + letter) * (MAX_WORD_LENGTH + 1) + length;

/** Extends the hash of a phrase, which starts at 0, by one entry. */
export const phraseHash = (hash: number, entry: number): number =>
  Math.imul((hash ^ (hash >>> 15)) + entry + 1, 0x9e3779b1) >>> 0;

/** Among a compound's cuts, this bit says that it is no noun, as `long-term` is none. */
export const MODIFIER = 1 << MAX_WORD_LENGTH;

export function compoundHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = phraseHash(hash, text.charCodeAt(i));
  return hash;
}

/** A bit for each letter that the word has. */
export function letterSet(key: string): number {
  let set = 0;
  for (let i = 0; i < key.length; i++) {
    const letter = key.charCodeAt(i) - 97;
    if (letter >= 0 && letter < 26) set |= 1 << letter;
  }
  return set;
}

export function bitCount(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

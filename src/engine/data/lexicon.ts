import { POSSESSIVE, standInId, symbolOf } from '../reader/symbols.ts';
import { fold } from '../text/fold.ts';
import { capitalise, shapeOf } from '../text/letter-case.ts';
import {
  ANY_DIALECT,
  bucketOf,
  CLASS_STEP,
  CLASSES,
  WordClass,
  Flag,
  LEXICON_FORMAT,
  MAX_WORD_LENGTH,
  Tier,
  TIERS,
  wordHash,
} from './lexicon-format.ts';
import { firstAbove, readSections, search, type Sections } from './sections.ts';
import { COST_STEP } from './trigrams.ts';
import { filterHas } from './word-filter.ts';

export const NO_ENTRY = -1;

/** Looks words up in the compiled lexicon. An entry is a word's position there. */
export class Lexicon {
  readonly columns: Sections<typeof LEXICON_FORMAT>;
  /** Entries below these are common, and can be suggested. */
  readonly commonEnd: number;
  readonly suggestibleEnd: number;

  constructor(bytes: Uint8Array) {
    this.columns = readSections(LEXICON_FORMAT, bytes);
    this.commonEnd = this.columns.bucketEntry[bucketOf(Tier.rare, 0, 0)]!;
    this.suggestibleEnd = this.columns.bucketEntry[bucketOf(Tier.attested, 0, 0)]!;
  }

  /** The entry for a folded word, looking no further than the tier `last`. */
  find(key: string, last: number = TIERS - 1): number {
    const { letters, bucketEntry, bucketLetter } = this.columns;
    const { length } = key;
    const first = key.charCodeAt(0) - 97;
    if (length > MAX_WORD_LENGTH || !(first >= 0 && first < 26)) return NO_ENTRY;
    const tiers = this.columns.tiersOfHash[wordHash(key)]!;
    for (let tier = 0; tier <= last; tier++) {
      if (!((tiers >> tier) & 1)) continue;
      const bucket = bucketOf(tier, first, length);
      let low = 0;
      let high = bucketEntry[bucket + 1]! - bucketEntry[bucket]!;
      while (low < high) {
        const middle = (low + high) >>> 1;
        const at = bucketLetter[bucket]! + middle * length;
        let order = 0;
        for (let i = 1; i < length && order === 0; i++) order = letters[at + i]! - key.charCodeAt(i);
        if (order === 0) return bucketEntry[bucket]! + middle;
        if (order < 0) low = middle + 1;
        else high = middle;
      }
    }
    return NO_ENTRY;
  }

  commonWordsStarting(start: string): number[] {
    const { letters, bucketEntry, bucketLetter } = this.columns;
    const first = start.charCodeAt(0) - 97;
    const found: number[] = [];
    for (let length = start.length; first >= 0 && first < 26 && length <= MAX_WORD_LENGTH; length++) {
      const bucket = bucketOf(Tier.common, first, length);
      let at = bucketLetter[bucket]!;
      for (let entry = bucketEntry[bucket]!; entry < bucketEntry[bucket + 1]!; entry++, at += length) {
        let same = 1;
        while (same < start.length && letters[at + same] === start.charCodeAt(same)) same++;
        if (same === start.length) found.push(entry);
      }
    }
    return found;
  }

  /** `capitals` has a bit for each letter that is to be one. */
  key(entry: number, capitals = 0): string {
    const { letters, bucketEntry, bucketLetter } = this.columns;
    const bucket = firstAbove(bucketEntry, entry) - 1;
    const length = bucket % (MAX_WORD_LENGTH + 1);
    const at = bucketLetter[bucket]! + (entry - bucketEntry[bucket]!) * length;
    let key = '';
    for (let i = 0; i < length; i++) {
      const letter = String.fromCharCode(letters[at + i]!);
      key += (capitals >>> i) & 1 ? letter.toUpperCase() : letter;
    }
    return key;
  }

  flags(entry: number): number {
    return entry === NO_ENTRY ? 0 : this.columns.flags[entry]!;
  }

  isSpecialistWord(key: string): boolean {
    return filterHas(this.columns.specialistWords, key);
  }

  isGivenName(key: string): boolean {
    return filterHas(this.columns.givenNames, key);
  }

  /** The sentence reader's symbol for a word. For a possessive, `entry` may be its stem's. */
  symbol(entry: number, key: string): number {
    const symbol = symbolOf(key);
    return entry === NO_ENTRY || symbol === POSSESSIVE ? standInId(symbol) : this.columns.symbol[entry]!;
  }

  /** log10 of the word's probability, out of context. */
  frequency(entry: number): number {
    return -COST_STEP * this.columns.cost[entry]!;
  }

  /** An unknown word is taken for a name. */
  wordClass(entry: number): number {
    return entry === NO_ENTRY ? WordClass.name : this.columns.wordClass[entry]!;
  }

  /** log10 of how much likelier than chance one class follows another. */
  classFit(left: number, right: number): number {
    return CLASS_STEP * this.columns.classFit[left * CLASSES + right]!;
  }

  /** The word as an acronym or brand, such as `CPUs` or `eBay`, if it is one. */
  specialForm(entry: number): string | undefined {
    const found = entry === NO_ENTRY ? -1 : search(this.columns.specialEntry, entry);
    if (found < 0) return undefined;
    const capitals = this.columns.specialCapitals[found]!;
    return this.key(entry, capitals);
  }

  /** The sources have it with capitals more than a few times. */
  isEstablishedName(entry: number): boolean {
    return entry !== NO_ENTRY && this.columns.seenCapital[entry]! + this.columns.seenSpecial[entry]! >= 3;
  }

  /** A dictionary has it, and no source has it much in lower case: `Tuesday`, `eBay`. */
  needsCapitals(entry: number): boolean {
    const flags = this.flags(entry);
    if (!(flags & ANY_DIALECT) || flags & (Flag.lower | Flag.obscure | Flag.wordnetWord)) return false;
    const { seenLower, seenCapital, seenSpecial } = this.columns;
    return 2 * seenLower[entry]! <= seenCapital[entry]! + seenSpecial[entry]! + 2;
  }

  /** Undoes the capitals that a text may owe to its place: `The` and `THE` give `the`, and `Paris` stays. */
  inMidSentence(text: string): string {
    const shouted = shapeOf(text) === 'upper';
    return text.replace(shouted ? /[\p{L}'’]+/gu : /^\p{Lu}[\p{Ll}'’]*(?!\p{L})/u, (word) => {
      const entry = this.find(fold(word));
      return this.flags(entry) & ANY_DIALECT ? this.usualForm(entry) : word;
    });
  }

  /** The word as it is mostly written in mid-sentence. */
  usualForm(entry: number, key: string = this.key(entry)): string {
    const flags = this.flags(entry);
    if (!(flags & (Flag.capital | Flag.special | Flag.term))) return key;
    const { seenLower, seenCapital, seenSpecial } = this.columns;
    const capital = seenCapital[entry]!;
    const special = seenSpecial[entry]!;
    if (flags & Flag.term) {
      if (Math.max(capital, special) <= seenLower[entry]!) return key;
      return (special > capital ? this.specialForm(entry) : undefined) ?? capitalise(key);
    }
    if (flags & Flag.lower && Math.max(capital, special) < 4 * (seenLower[entry]! + 1)) return key;
    const isSpecial = flags & Flag.special && (!(flags & Flag.capital) || special > capital);
    return (isSpecial ? this.specialForm(entry) : undefined) ?? capitalise(key);
  }
}

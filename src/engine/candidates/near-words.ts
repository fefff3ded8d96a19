/**
 * Finds the dictionary words that a typed word may be a slip for. A shortlist of near spellings is joined by the words
 * that sound the same (`naborhood`, `neighborhood`), and all are ranked by their edits, sound and frequency.
 */
import { bucketOf, letterSet, MAX_WORD_LENGTH, Tier } from '../data/lexicon-format.ts';
import type { Lexicon } from '../data/lexicon.ts';
import { firstAbove } from '../data/sections.ts';
import { align, unstretched } from './alignment.ts';
import { editDistance } from './edit-distance.ts';
import { Misspelling } from './misspelling.ts';
import { penaltyOf, Shortlist } from './shortlist.ts';
import { SoundSpelling } from './sound-spelling.ts';
import { skeletonOf, soundOf } from './sound.ts';
import { TypedSounds } from './typed-sounds.ts';

export interface NearWord {
  readonly entry: number;
  readonly key: string;
  /** In edits: by the keyboard or by ear, mostly whichever is less. */
  readonly cost: number;
  /** Lower is likelier, out of context. */
  readonly rank: number;
}

/** How much of the shortlist is ranked, and how much is kept. A word `beam` behind the first has no chance anywhere. */
const EXTENTS = { near: { ranked: 24, most: 16, beam: 2.2 }, far: { ranked: 96, most: 64, beam: 2.8 } };
type Extent = keyof typeof EXTENTS;

/** What is known of one typed word. Ranking is the dear step, so it goes only as far as it is asked to. */
interface Search extends Record<Extent, readonly NearWord[] | undefined> {
  readonly typed: string;
  readonly sound: number;
  readonly entries: Int32Array;
  readonly scores: Float32Array;
  /** The first of `entries`, in their order. */
  readonly measured: NearWord[];
  frequencyAsSlip: number | undefined;
}

/** The rough score may be wrong by an edit, so it rules a word out only that much later. */
const ROUGH_ERROR = 1;
const CACHED_SEARCHES = 600;
const MOST_OF_SAME_SOUND = 80;
/** A word of the same sound is not tried if even a fair spelling would leave it this far behind the first. */
const SOUND_BEAM = 1.9;
/** Puts the cost of spelling by ear on the scale of edits. Even a fair spelling costs something for each letter. */
const BY_EAR = { least: 0.4, scale: 0.3, freePerLetter: 0.25 };
/** In edits: the most that a word may cost if only its pronunciation brings it in. */
const FAIR_BY_EAR = 1.3;
/** In log10: a poor speller gets about one word in ten wrong. */
const MISSPELT_SHARE = -1;
/** So many of the first near words are asked how often they come out as the typed one. */
const LIKELIEST = 4;
const ONE_EDIT = { shorter: 1, longer: 1, edits: 1, otherLetters: 2 };
const VOWELS = letterSet('aeiou');

export class NearWords {
  private readonly byEar: SoundSpelling;
  private readonly misspelling: Misspelling;
  private readonly shortlist: Shortlist;
  private readonly searches = new Map<string, Search>();

  constructor(private readonly lexicon: Lexicon) {
    const heard = new TypedSounds(lexicon);
    this.byEar = new SoundSpelling(lexicon, heard);
    this.misspelling = new Misspelling(lexicon, heard);
    this.shortlist = new Shortlist(lexicon);
  }

  /** Likeliest first. The typed word is among them if it is one. */
  of(typed: string, extent: Extent = 'near'): readonly NearWord[] {
    const search = this.searchFor(typed);
    return (search[extent] ??= this.ranked(search, extent));
  }

  /** In log10 of probability: how often a poor speller writes this for another word. Its own plural is no other. */
  frequencyAsSlip(typed: string): number {
    const frequencyFor = ({ entry, key }: NearWord): number =>
      key === typed || key === `${typed}s`
        ? -Infinity
        : this.lexicon.frequency(entry) + this.likelihood(entry, key, typed);
    return (this.searchFor(typed).frequencyAsSlip ??=
      MISSPELT_SHARE + Math.max(...this.of(typed).slice(0, LIKELIEST).map(frequencyFor)));
  }

  /** Common words with the same first letter and one edit away: a cheaper search, for parts of a split or merge. */
  oneEditFrom(typed: string): number[] {
    const { shortlist } = this;
    shortlist.begin(typed, 0);
    shortlist.sweep(Tier.common, typed.charCodeAt(0) - 97, ONE_EDIT);
    return Array.from(shortlist.entries.subarray(0, Math.min(shortlist.count, 2)));
  }

  /** The commonest words that are `typed` with vowels, and doubled letters, put back. */
  withVowels(typed: string): number[] {
    const { lexicon } = this;
    const { letterSet: sets, bucketEntry } = lexicon.columns;
    const first = typed.charCodeAt(0) - 97;
    const consonants = letterSet(typed) & ~VOWELS;
    const found: number[] = [];
    const end = bucketEntry[bucketOf(Tier.common, first, Math.min(MAX_WORD_LENGTH, 2 * typed.length + 3))]!;
    for (
      let entry = bucketEntry[bucketOf(Tier.common, first, Math.min(MAX_WORD_LENGTH, typed.length))]!;
      entry < end;
      entry++
    ) {
      if ((sets[entry]! & ~VOWELS) === consonants && skeletonOf(lexicon.key(entry)) === skeletonOf(typed))
        found.push(entry);
    }
    return found.sort((a, b) => lexicon.frequency(b) - lexicon.frequency(a)).slice(0, 3);
  }

  /** In edits, or `undefined` for a word with no known pronunciation. */
  costByEar(entry: number, typed: string): number | undefined {
    const cost = this.byEar.cost(entry, typed);
    return cost === undefined
      ? undefined
      : BY_EAR.least + BY_EAR.scale * Math.max(0, cost - BY_EAR.freePerLetter * typed.length);
  }

  /** In log10: how likely `meant`, which is the entry's word or its possessive, is to be misspelt so. */
  likelihood(entry: number, meant: string, typed: string): number {
    return this.misspelling.likelihood(entry, meant, unstretched(typed));
  }

  private searchFor(typed: string): Search {
    const { searches } = this;
    let search = searches.get(typed);
    if (!search) {
      if (searches.size >= CACHED_SEARCHES) searches.clear();
      searches.set(typed, (search = this.search(typed)));
    }
    return search;
  }

  private search(stretched: string): Search {
    const { shortlist } = this;
    const typed = unstretched(stretched);
    const sound = soundOf(typed);
    const first = typed.charCodeAt(0) - 97;
    const edits = typed.length <= 2 ? 2 : typed.length <= 6 ? 3 : 4;
    shortlist.begin(typed, sound);
    shortlist.sweep(Tier.common, first, { shorter: edits - 1, longer: edits, edits, otherLetters: edits + 2 });
    shortlist.sweep(Tier.rare, first, { shorter: 2, longer: 2, edits: edits - 1, otherLetters: 3 });
    // People seldom slip on the first letter, so words that start with another must be nearer.
    const withOtherStart = { shorter: 1, longer: 2, edits: typed.length <= 3 ? 1 : 2, otherLetters: 3 };
    for (let letter = 0; letter < 26; letter++)
      if (letter !== first) shortlist.sweep(Tier.common, letter, withOtherStart);
    this.addSameSound(typed, sound);
    this.addHiddenSound(typed, sound);
    if (shortlist.count < 3)
      for (let letter = 0; letter < 26; letter++) if (letter !== first) shortlist.sweep(Tier.rare, letter, ONE_EDIT);
    const entries = shortlist.entries.slice(0, shortlist.count);
    const scores = shortlist.scores.slice(0, shortlist.count);
    return { typed, sound, entries, scores, measured: [], frequencyAsSlip: undefined, near: undefined, far: undefined };
  }

  private addSameSound(typed: string, typedSound: number): void {
    const { lexicon, shortlist } = this;
    const { sound, bySound } = lexicon.columns;
    let low = 0;
    for (let high = bySound.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sound[bySound[middle]!]! < typedSound) low = middle + 1;
      else high = middle;
    }
    // Words of one sound are stored commonest first.
    for (let i = low; i < low + MOST_OF_SAME_SOUND && sound[bySound[i]!] === typedSound; i++) {
      const entry = bySound[i]!;
      if (shortlist.count > 0 && shortlist.scoreOf(entry, BY_EAR.least) > shortlist.scores[0]! + SOUND_BEAM) break;
      const distance = this.costByEar(entry, typed) ?? editDistance(typed, lexicon.key(entry));
      shortlist.improve(entry, shortlist.scoreOf(entry, distance));
    }
  }

  private addHiddenSound(typed: string, typedSound: number): void {
    const { lexicon, shortlist } = this;
    const { hiddenSound, hiddenSoundEntry } = lexicon.columns;
    const low = firstAbove(hiddenSound, typedSound - 1);
    for (let i = low; i < hiddenSound.length && hiddenSound[i] === typedSound; i++) {
      const entry = hiddenSoundEntry[i]!;
      if (shortlist.count > 0 && shortlist.scoreOf(entry, BY_EAR.least) > shortlist.scores[0]! + SOUND_BEAM) continue;
      const distance = this.costByEar(entry, typed);
      if (distance !== undefined && distance < FAIR_BY_EAR)
        shortlist.improve(entry, shortlist.scoreOf(entry, distance));
    }
  }

  private ranked(search: Search, extent: Extent): NearWord[] {
    const { entries, scores, measured } = search;
    const { ranked, most, beam } = EXTENTS[extent];
    let count = 0;
    for (; count < ranked && count < entries.length && scores[count]! < scores[0]! + beam + ROUGH_ERROR; count++)
      measured[count] ??= this.measure(entries[count]!, search);
    const words = measured.slice(0, count).sort((a, b) => a.rank - b.rank);
    return words.slice(0, most).filter(({ rank }) => rank < words[0]!.rank + beam);
  }

  private measure(entry: number, { typed, sound }: Search): NearWord {
    const key = this.lexicon.key(entry);
    const byKeys = align(key, typed);
    const byEar = this.costByEar(entry, typed) ?? byKeys;
    const cost = 0.9 * Math.min(byKeys, byEar) + 0.1 * Math.max(byKeys, byEar);
    return { entry, key, cost, rank: cost + penaltyOf(entry, sound, this.lexicon) + (key[0] === typed[0] ? 0 : 0.25) };
  }
}

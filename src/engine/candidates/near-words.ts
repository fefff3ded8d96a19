/**
 * Finds the dictionary words that a typed word may be a slip for. Buckets of about its length are swept, a comparison
 * of letter sets dismisses most entries, and the rest are ranked by edit distance, sound and frequency.
 * Words that sound the same (`naborhood`, `neighborhood`) join them however far apart the spellings are.
 */
import { bitCount, bucketOf, letterSet, MAX_WORD_LENGTH, Tier } from '../data/lexicon-format.ts';
import type { Lexicon } from '../data/lexicon.ts';
import { align } from './alignment.ts';
import { DistanceFrom, editDistance } from './edit-distance.ts';
import { SoundSpelling } from './sound-spelling.ts';
import { skeletonOf, soundDistance, soundOf } from './sound.ts';

export interface NearWord {
  readonly entry: number;
  readonly key: string;
  /** In edits: by the keyboard or by ear, mostly whichever is less. */
  readonly cost: number;
  /** Lower is likelier, out of context. */
  readonly rank: number;
}

/** The extent of a search. Words that rank `beam` behind the first have no chance in any context. */
const NEAR = { shortlist: 40, sameSound: 16, most: 24, beam: 2.2, spareLetters: 0, cached: 2000 };
const FAR = { shortlist: 160, sameSound: 60, most: 120, beam: 3.2, spareLetters: 1, cached: 200 };
type Extent = typeof NEAR;
/** Puts the cost of spelling by ear on the scale of edits. Even a fair spelling costs something for each letter. */
const BY_EAR = { least: 0.4, scale: 0.3, freePerLetter: 0.25 };
const VOWELS = letterSet('aeiou');

export class NearWords {
  private readonly byEar: SoundSpelling;
  private readonly lexicon: Lexicon;
  private readonly distance = new DistanceFrom();
  private readonly cache = new Map<string, readonly NearWord[]>();
  private readonly farCache = new Map<string, readonly NearWord[]>();
  /** The best entries so far and their rough scores, best first. */
  private readonly entries = new Int32Array(FAR.shortlist);
  private readonly scores = new Float32Array(FAR.shortlist);
  private extent = NEAR;
  private count = 0;
  private letters = 0;
  private length = 0;
  /** Starts as no integer, since sounds outgrow V8's small ones and the change would discard its compiled code. */
  private sound = NaN;

  constructor(lexicon: Lexicon) {
    this.lexicon = lexicon;
    this.byEar = new SoundSpelling(lexicon);
  }

  /** Likeliest first. The typed word is among them if it is one. A search that goes `far` takes several times as long. */
  of(typed: string, far = false): readonly NearWord[] {
    const cache = far ? this.farCache : this.cache;
    let words = cache.get(typed);
    if (!words) {
      if (cache.size >= (far ? FAR : NEAR).cached) cache.clear();
      cache.set(typed, (words = this.search(typed, far ? FAR : NEAR)));
    }
    return words;
  }

  /** Common words with the same first letter and one edit away: a cheaper search, for parts of a split or merge. */
  oneEditFrom(typed: string): number[] {
    this.begin(typed, 0, NEAR);
    this.sweep(Tier.common, typed.charCodeAt(0) - 97, typed.length - 1, typed.length + 1, 2, 1);
    return Array.from(this.entries.subarray(0, Math.min(this.count, 2)));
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

  private begin(typed: string, sound: number, extent: Extent): void {
    this.extent = extent;
    this.count = 0;
    this.letters = letterSet(typed);
    this.length = typed.length;
    this.sound = sound;
    this.distance.reset(typed);
  }

  private search(stretched: string, extent: Extent): NearWord[] {
    const typed = stretched.replace(/(.)\1{2,}/g, '$1$1');
    const { length } = typed;
    const first = typed.charCodeAt(0) - 97;
    const reach = length <= 2 ? 2 : length <= 6 ? 3 : 4;
    this.begin(typed, soundOf(typed), extent);
    this.sweep(Tier.common, first, length - reach + 1, length + reach, reach + 1 + extent.spareLetters, reach);
    this.sweep(Tier.rare, first, length - 2, length + 2, 3, reach - 1);
    for (let letter = 0; letter < 26; letter++) {
      if (letter !== first)
        this.sweep(Tier.common, letter, length - 1, length + 2, 2 + extent.spareLetters, length <= 3 ? 1 : 2);
    }
    this.addSameSound(typed);
    if (this.count < 3) {
      for (let letter = 0; letter < 26; letter++) {
        if (letter !== first) this.sweep(Tier.rare, letter, length - 1, length + 1, 2, 1);
      }
    }
    return this.ranked(typed);
  }

  private sweep(
    tier: number,
    first: number,
    shortest: number,
    longest: number,
    otherLetters: number,
    edits: number,
  ): void {
    if (!(first >= 0 && first < 26)) return;
    const { letters, letterSet: sets, bucketEntry, bucketLetter } = this.lexicon.columns;
    const typedSet = this.letters;
    for (let length = Math.max(1, shortest); length <= Math.min(longest, MAX_WORD_LENGTH); length++) {
      const bucket = bucketOf(tier, first, length);
      const start = bucketEntry[bucket]!;
      // Each letter that only one of the words has takes an edit, besides those that shorten the other word.
      const mostNew = edits - Math.max(0, this.length - length);
      const mostLost = edits - Math.max(0, length - this.length);
      if (mostNew < 0 || mostLost < 0) continue;
      for (let entry = start, end = bucketEntry[bucket + 1]!; entry < end; entry++) {
        const differing = sets[entry]! ^ typedSet;
        const count = bitCount(differing);
        if (count > otherLetters) continue;
        const lost = bitCount(differing & typedSet);
        if (lost > mostLost || count - lost > mostNew) continue;
        const distance = this.distance.to(letters, bucketLetter[bucket]! + (entry - start) * length, length);
        if (distance <= edits) this.offer(entry, distance);
      }
    }
  }

  private addSameSound(typed: string): void {
    const { sound, bySound } = this.lexicon.columns;
    let low = 0;
    for (let high = bySound.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sound[bySound[middle]!]! < this.sound) low = middle + 1;
      else high = middle;
    }
    // Words of one sound are stored commonest first.
    for (let i = low; i < low + this.extent.sameSound && sound[bySound[i]!] === this.sound; i++) {
      const entry = bySound[i]!;
      const distance = this.costByEar(entry, typed) ?? editDistance(typed, this.lexicon.key(entry));
      const found = this.entries.indexOf(entry);
      if (found >= 0 && found < this.count) {
        if (this.scores[found]! <= this.roughScore(entry, distance)) continue;
        for (const column of [this.entries, this.scores]) column.copyWithin(found, found + 1);
        this.count--;
      }
      this.offer(entry, distance);
    }
  }

  /** In edits, or `undefined` for a word with no known pronunciation. */
  costByEar(entry: number, typed: string): number | undefined {
    const cost = this.byEar.cost(entry, typed);
    return cost === undefined
      ? undefined
      : BY_EAR.least + BY_EAR.scale * Math.max(0, cost - BY_EAR.freePerLetter * typed.length);
  }

  private roughScore(entry: number, distance: number): number {
    return distance + this.penalty(entry) * 1.3;
  }

  private offer(entry: number, distance: number): void {
    const { entries, scores } = this;
    const score = this.roughScore(entry, distance);
    if (this.count === this.extent.shortlist && score >= scores[this.extent.shortlist - 1]!) return;
    let at = this.count < this.extent.shortlist ? this.count++ : this.extent.shortlist - 1;
    for (; at > 0 && scores[at - 1]! > score; at--) {
      entries[at] = entries[at - 1]!;
      scores[at] = scores[at - 1]!;
    }
    entries[at] = entry;
    scores[at] = score;
  }

  /** What a different sound and a low frequency count against a word, in edits. */
  private penalty(entry: number): number {
    return 0.3 * soundDistance(this.sound, this.lexicon.columns.sound[entry]!) - 0.3 * this.lexicon.frequency(entry);
  }

  private ranked(typed: string): NearWord[] {
    const words: NearWord[] = [];
    for (let i = 0; i < this.count && this.scores[i]! < this.scores[0]! + this.extent.beam + 1; i++) {
      const entry = this.entries[i]!;
      const key = this.lexicon.key(entry);
      const byKeys = align(key, typed);
      const byEar = this.costByEar(entry, typed) ?? byKeys;
      const cost = 0.9 * Math.min(byKeys, byEar) + 0.1 * Math.max(byKeys, byEar);
      words.push({ entry, key, cost, rank: cost + this.penalty(entry) + (key[0] === typed[0] ? 0 : 0.25) });
    }
    words.sort((a, b) => a.rank - b.rank);
    return words.slice(0, this.extent.most).filter(({ rank }) => rank < words[0]!.rank + this.extent.beam);
  }
}

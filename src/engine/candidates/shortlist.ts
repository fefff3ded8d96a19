/**
 * The quick first step of the search for near words. Buckets of about the typed word's length are swept, a comparison
 * of letter sets dismisses most entries, and the best of the rest are kept by a rough score.
 */
import { bitCount, bucketOf, letterSet, MAX_WORD_LENGTH } from '../data/lexicon-format.ts';
import type { Lexicon } from '../data/lexicon.ts';
import { DistanceFrom } from './edit-distance.ts';
import { soundDistance } from './sound.ts';

const MOST_ENTRIES = 96;
/** How much more a word's sound and frequency count in the rough score than in the final one. */
const ROUGH_PENALTY = 1.3;

/** How far a sweep looks. */
export interface Reach {
  readonly shorter: number;
  readonly longer: number;
  readonly edits: number;
  /** The most letters that only one of the two words has. */
  readonly otherLetters: number;
}

/** What a different sound and a low frequency count against a word, in edits. */
export const penaltyOf = (entry: number, typedSound: number, lexicon: Lexicon): number =>
  0.3 * soundDistance(typedSound, lexicon.columns.sound[entry]!) - 0.3 * lexicon.frequency(entry);

/** One list serves word after word, so that a search allocates nothing. */
export class Shortlist {
  /** The first `count` are the best entries so far and their rough scores, lowest and best first. */
  readonly entries = new Int32Array(MOST_ENTRIES);
  readonly scores = new Float32Array(MOST_ENTRIES);
  count = 0;
  private readonly distance = new DistanceFrom();
  private letters = 0;
  private length = 0;
  /** Starts as no integer, since sounds outgrow V8's small ones and the change would discard its compiled code. */
  private sound = NaN;

  constructor(private readonly lexicon: Lexicon) {}

  begin(typed: string, sound: number): void {
    this.count = 0;
    this.letters = letterSet(typed);
    this.length = typed.length;
    this.sound = sound;
    this.distance.reset(typed);
  }

  /** Adds the words of a tier that start with the letter `first`, where 0 is `a`. */
  sweep(tier: number, first: number, { shorter, longer, edits, otherLetters }: Reach): void {
    if (!(first >= 0 && first < 26)) return;
    const { letters, letterSet: sets, bucketEntry, bucketLetter } = this.lexicon.columns;
    const typedSet = this.letters;
    const longest = Math.min(this.length + longer, MAX_WORD_LENGTH);
    for (let length = Math.max(1, this.length - shorter); length <= longest; length++) {
      // Each letter that only one of the words has takes an edit, besides those that shorten the other word.
      const mostNew = edits - Math.max(0, this.length - length);
      const mostLost = edits - Math.max(0, length - this.length);
      if (mostNew < 0 || mostLost < 0) continue;
      const bucket = bucketOf(tier, first, length);
      const start = bucketEntry[bucket]!;
      const end = bucketEntry[bucket + 1]!;
      for (let entry = start; entry < end; entry++) {
        if (mostLost <= 2 && (entry = nextLackingAtMostTwo(sets, entry, end, typedSet)) === end) break;
        const differing = sets[entry]! ^ typedSet;
        const count = bitCount(differing);
        if (count > otherLetters) continue;
        const lost = bitCount(differing & typedSet);
        if (lost > mostLost || count - lost > mostNew) continue;
        const distance = this.distance.to(letters, bucketLetter[bucket]! + (entry - start) * length, length);
        if (distance <= edits) this.insert(entry, this.scoreOf(entry, distance));
      }
    }
  }

  scoreOf(entry: number, distance: number): number {
    return distance + ROUGH_PENALTY * penaltyOf(entry, this.sound, this.lexicon);
  }

  /** Adds an entry that a sweep may have found already. The better of its two scores stands. */
  improve(entry: number, score: number): void {
    const found = this.entries.indexOf(entry);
    if (found >= 0 && found < this.count) {
      if (this.scores[found]! <= score) return;
      for (const column of [this.entries, this.scores]) column.copyWithin(found, found + 1);
      this.count--;
    }
    this.insert(entry, score);
  }

  private insert(entry: number, score: number): void {
    const { entries, scores } = this;
    if (this.count === MOST_ENTRIES && score >= scores[MOST_ENTRIES - 1]!) return;
    let at = this.count < MOST_ENTRIES ? this.count++ : MOST_ENTRIES - 1;
    for (; at > 0 && scores[at - 1]! > score; at--) {
      entries[at] = entries[at - 1]!;
      scores[at] = scores[at - 1]!;
    }
    entries[at] = entry;
    scores[at] = score;
  }
}

/** Skips the words that lack three of the typed letters, which is most of them. It is faster than counting bits. */
function nextLackingAtMostTwo(sets: Uint32Array, entry: number, end: number, typedSet: number): number {
  for (; entry < end; entry++) {
    let lacking = typedSet & ~sets[entry]!;
    // Each such step clears one bit.
    lacking &= lacking - 1;
    if ((lacking & (lacking - 1)) === 0) break;
  }
  return entry;
}

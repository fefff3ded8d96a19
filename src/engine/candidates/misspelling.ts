/**
 * How likely a word is to come out as the typed letters, summed over all the ways in which it can. A writer may keep
 * most of its spelling, spell one sound by ear and slip on a key besides: `fotograhp`. Neither the letters nor the
 * sounds alone explain that.
 */
import type { Lexicon } from '../data/lexicon.ts';
import { search } from '../data/sections.ts';
import { isVowel, LetterTie, tieBetween } from './alignment.ts';
import { JUMBLE_SPAN, jumbleIn } from './jumble.ts';
import {
  GRAPHEMES,
  lettersOf,
  LONGEST_GRAPHEME,
  NEVER_SPELT,
  packGrapheme,
  phonemeOf,
  SPELLING_STEP,
} from './phonemes.ts';
import { COST, LONGEST_TYPED, type TypedSounds } from './typed-sounds.ts';

/** The chance of each slip at one place in a misspelt word, set roughly by the rates in the labelled sets. */
const DROP = { apostrophe: 0.3, double: 0.12, other: 0.04 };
const ADD = { silent: 0.008, double: 0.003, vowel: 0.0012, other: 0.0005 };
const REPLACE = { vowel: 0.0025, sound: 0.002, key: 0.0006, other: 0.0002 };
const SWAP = 0.012;
/** For a jumble of three letters. Each further letter makes one this many times as likely. */
const JUMBLE = { ofThree: 0.0012, eachFurther: 0.3 };
const RESPELL = 0.15;
/** How many times those chances hold at a word's first letter, where people take most care. */
const AT_START = { drop: 0.12, add: 0.4, swap: 0.25, respell: 0.4 };
/** A sound is respelt more often the odder its own spelling is: by this power of its rarity, up to a limit. */
const ODDNESS = { usual: 0.3, power: 0.35, least: 0.01 };

const WIDTH = LONGEST_TYPED + 1;
const APOSTROPHE = 39;
/** A way that is less likely than this is not followed further. */
const HOPELESS = 1e-13;

const CHANCE_OF_COST = Float64Array.from({ length: NEVER_SPELT + 1 }, (_, cost) => 10 ** (-SPELLING_STEP * cost));
const RESPELL_BY_OWN_COST = CHANCE_OF_COST.map(
  (chance) => RESPELL * (ODDNESS.usual / (chance + ODDNESS.least)) ** ODDNESS.power,
);
const REPLACE_BY_TIE = Float64Array.from({ length: 8 }, (_, tie) => {
  if (tie & LetterTie.vowels) return REPLACE.vowel;
  return tie & LetterTie.sounds ? REPLACE.sound : tie & LetterTie.keys ? REPLACE.key : REPLACE.other;
});

function chanceOfDrop(meant: string, at: number): number {
  const letter = meant.charCodeAt(at);
  if (at === 0) return AT_START.drop * DROP.other;
  return letter === APOSTROPHE ? DROP.apostrophe : letter === meant.charCodeAt(at - 1) ? DROP.double : DROP.other;
}

function chanceOfJumble(meant: string, typed: string): number {
  const jumble = jumbleIn(meant, typed);
  return jumble ? JUMBLE.ofThree * JUMBLE.eachFurther ** (jumble.to - jumble.from - JUMBLE_SPAN.least) : 0;
}

function hasSameLetters(a: string, atA: number, b: string, atB: number, length: number): boolean {
  for (let i = 0; i < length; i++) if (a.charCodeAt(atA + i) !== b.charCodeAt(atB + i)) return false;
  return true;
}

export class Misspelling {
  /** Row i, column j: the chance that the word's first i letters come out as the first j typed ones. */
  private readonly table = new Float64Array(WIDTH * WIDTH);
  private readonly added = new Float64Array(WIDTH);
  private meant = '';
  private typed = '';

  constructor(
    private readonly lexicon: Lexicon,
    private readonly heard: TypedSounds,
  ) {}

  /** In log10. `meant` is the entry's word, or its possessive. Without a pronunciation only its letters count. */
  likelihood(entry: number, meant: string, typed: string): number {
    this.meant = meant.slice(0, LONGEST_TYPED);
    this.read(typed.slice(0, LONGEST_TYPED));
    const { soundsStart, sounds } = this.lexicon.columns;
    const { length } = this.meant;
    const end = soundsStart[entry + 1] ?? 0;
    let next = soundsStart[entry] ?? end;
    let nextLetter = 0;
    this.table.fill(0, 0, (length + 1) * WIDTH)[0] = 1;
    for (let at = 0; at <= length; at++) {
      this.addLetters(at);
      if (at < length) this.typeLetter(at);
      for (; next < end && nextLetter === at; nextLetter += lettersOf(sounds[next++]!)) this.respell(sounds[next]!, at);
    }
    return Math.log10(HOPELESS + chanceOfJumble(meant, typed) + this.table[length * WIDTH + this.typed.length]!);
  }

  private read(typed: string): void {
    const { heard, added } = this;
    heard.read(typed);
    if (typed === this.typed) return;
    this.typed = typed;
    for (let j = 0; j < typed.length; j++) {
      if (typed[j] === typed[j - 1]) added[j] = ADD.double;
      else if (heard.extra[j + 1]! < COST.extraLetter) added[j] = ADD.silent;
      else added[j] = isVowel(typed.charCodeAt(j)) ? ADD.vowel : ADD.other;
    }
  }

  private addLetters(at: number): void {
    const { table, added, typed } = this;
    const times = at === 0 ? AT_START.add : 1;
    for (let j = 0, cell = at * WIDTH; j < typed.length; j++, cell++)
      table[cell + 1]! += table[cell]! * times * added[j]!;
  }

  /** The letter is typed rightly, dropped, replaced, or swapped with the next. */
  private typeLetter(at: number): void {
    const { table, meant, typed } = this;
    const letter = meant.charCodeAt(at);
    const drop = chanceOfDrop(meant, at);
    const swap = at === 0 ? AT_START.swap * SWAP : SWAP;
    for (let j = 0, cell = at * WIDTH; j <= typed.length; j++, cell++) {
      const chance = table[cell]!;
      if (chance < HOPELESS) continue;
      table[cell + WIDTH]! += chance * drop;
      if (j === typed.length) break;
      const key = typed.charCodeAt(j);
      table[cell + WIDTH + 1]! += key === letter ? chance : chance * REPLACE_BY_TIE[tieBetween(letter, key)]!;
      if (key === letter || at + 1 === meant.length || j + 1 === typed.length) continue;
      if (key === meant.charCodeAt(at + 1) && letter === typed.charCodeAt(j + 1))
        table[cell + 2 * WIDTH + 2]! += chance * swap;
    }
  }

  /** The sound whose letters start at `at` gets another of its spellings. */
  private respell(sound: number, at: number): void {
    const { table, meant, typed, heard } = this;
    const own = lettersOf(sound);
    if (own === 0) return;
    const phoneme = phonemeOf(sound);
    const { graphemes, graphemeCost } = this.lexicon.columns;
    const grapheme = search(graphemes, packGrapheme(meant, at, own));
    const ownCost = grapheme < 0 ? NEVER_SPELT : graphemeCost[phoneme * GRAPHEMES + grapheme]!;
    const rate = RESPELL_BY_OWN_COST[ownCost]! * (at === 0 ? AT_START.respell : 1);
    const costsAt = heard.costsOf(phoneme);
    for (let j = 0; j < typed.length; j++) {
      const chance = rate * table[at * WIDTH + j]!;
      if (chance < HOPELESS) continue;
      for (let length = 1; length <= LONGEST_GRAPHEME && j + length <= typed.length; length++) {
        const cost = heard.costs[costsAt + (j + length) * LONGEST_GRAPHEME + length]!;
        if (cost === NEVER_SPELT || (length === own && hasSameLetters(meant, at, typed, j, own))) continue;
        table[(at + own) * WIDTH + j + length]! += chance * CHANCE_OF_COST[cost]!;
      }
    }
  }
}

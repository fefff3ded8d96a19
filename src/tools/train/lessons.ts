/** Chooses what the weights learn from: the labelled sets, and running text with errors put in or capitals taken out. */
import { Flag } from '../../engine/data/lexicon-format.ts';
import type { Lexicon } from '../../engine/data/lexicon.ts';
import { BUILT_IN_ABBREVIATIONS, tokenize, type Token } from '../../engine/index.ts';
import { isHeldOut, looksCareful, type TextFile } from '../running-text.ts';
import type { Lesson } from './examples.ts';
import type { FamousNames } from './famous-names.ts';
import { People } from './people.ts';
import { hashOf, shuffle, type Random } from './random.ts';
import {
  emphasised,
  inLowerCase,
  isWellCased,
  lowered,
  sentencesOf,
  shouted,
  titleFrom,
  withoutApostrophes,
} from './recase.ts';
import { FOLDS, unlabelledTokens, type LabelledSet, type Row } from './sets.ts';
import type { Typist } from './typos.ts';

/** `web` and `tech` are most like what users write, and `school` is small and has the hardest slips. */
const WEIGHT_OF_SET: Readonly<Record<string, number>> = { web: 2, school: 3, tech: 1.5 };
const WEIGHT_OF_GENERATED = 0.15;
/** Each paragraph is used this often, with other errors each time. */
const TIMES_SPOILT = 3;
/** From each spoilt paragraph. */
const TITLES_MADE = 2;
/** The share of its words that are put in capitals. Without these, all unknown words in capitals would be acronyms. */
const EMPHASISED = 0.02;
/**
 * How writers in a hurry slip, as counted in the casual and the labelled texts: those who type capitals mostly type
 * apostrophes too. Taught on edited text alone, the weights would take `tge` for an acronym and `blairs` for a name.
 */
const HASTY_WRITERS = [
  { typesCapitals: true, slips: 0.02, losesApostrophes: 0.08, weight: 0.12 },
  { typesCapitals: false, slips: 0.02, losesApostrophes: 0.45, weight: 0.2 },
];
/** The share of its unlisted words that are taught again as the last word typed. */
const JUST_TYPED = 0.4;
/** The most words that are taken from each file of running text, so that no subject outweighs the others. */
const WORDS_PER_FILE = { edited: 100_000, casual: 60_000 };

export function heldOutRows({ paragraphs, isCasual }: TextFile, random: Random): Row[] {
  let words = 0;
  return shuffle(
    [...new Set(paragraphs.filter((each) => isHeldOut(each) && (!isCasual || looksCareful(each))))],
    random,
  )
    .filter((text) => (words += text.split(' ').length) < WORDS_PER_FILE[isCasual ? 'casual' : 'edited'])
    .map((text) => ({ text, edits: [], fold: hashOf(text) % FOLDS }));
}

/** From each file, for each chat form that is a word too. */
const ROWS_PER_LOOK_ALIKE = 30;

/** Paragraphs where `n` or `diff` is no chat form. The held-out ones have too few, so these come from the rest. */
export function lookAlikeRows({ paragraphs, isCasual }: TextFile, lexicon: Lexicon, random: Random): Row[] {
  if (isCasual) return [];
  const times = new Map<string, number>();
  const isWanted = (word: string): boolean => {
    if (!BUILT_IN_ABBREVIATIONS.has(word) || !(lexicon.flags(lexicon.find(word)) & Flag.lower)) return false;
    times.set(word, (times.get(word) ?? 0) + 1);
    return times.get(word)! <= ROWS_PER_LOOK_ALIKE;
  };
  return shuffle([...new Set(paragraphs.filter((each) => !isHeldOut(each)))], random)
    .filter((text) =>
      text
        .toLowerCase()
        .split(/[.,]?\s/)
        .some(isWanted),
    )
    .map((text) => ({ text, edits: [], fold: hashOf(text) % FOLDS }));
}

const isUnlistedWord = ({ type, key }: Token, lexicon: Lexicon): boolean =>
  type === 'word' && !(lexicon.flags(lexicon.find(key)) & Flag.lower);

/** A set of lone misspellings would teach that a lone unknown word is always wrong. These are lone and right. */
function loneWords(row: Row, lexicon: Lexicon): Row[] {
  return unlabelledTokens(row)
    .filter((token) => isUnlistedWord(token, lexicon))
    .map(({ text }) => ({ text, edits: [], fold: row.fold }));
}

/** The sentence as a field has it when this word has just been typed. */
function upTo({ end }: Token, { text, edits, fold }: Row): Row[] {
  const own = edits.filter(({ start }) => start < end);
  return own.every((edit) => edit.end <= end) ? [{ text: text.slice(0, end), edits: own, fold }] : [];
}

/** A field checks each word before there is a next one. Only those that no dictionary has teach anything. */
function cutAfterUnlistedWords(row: Row, lexicon: Lexicon, mostTokens = Infinity): Row[] {
  return sentencesOf(row).flatMap((sentence) =>
    tokenize(sentence.text)
      .slice(0, mostTokens)
      .filter((token) => isUnlistedWord(token, lexicon))
      .flatMap((token) => upTo(token, sentence)),
  );
}

const firstWords = (row: Row, lexicon: Lexicon): Row[] => cutAfterUnlistedWords(row, lexicon, 1);

const ABOUT_GIVEN_NAMES: Lesson = {
  letters: 0.12,
  cases: 0,
  planted: true,
  isAbout: (_, { flags }) => (flags & Flag.givenName) !== 0,
};

/** A name that opens its sentence is left to the labelled sets, as slips are far commoner there. */
const ABOUT_STRANGERS: Lesson = {
  letters: 0.35,
  cases: 0,
  planted: true,
  forgetful: true,
  isAbout: (_, { shape, opens, doubtful }) => shape === 'capital' && !opens && doubtful,
};

/** Right names that no dictionary has are several times commoner than misspelt ones. */
const WEIGHT_OF_CAPITALISED = { misspelt: 0.06, right: 0.08 };

/** It teaches only about the word where `made` first differs from `sentence`. */
function aboutChange(made: Row, sentence: Row, letters: number): Lesson {
  let at = 0;
  while (at < made.text.length && made.text[at] === sentence.text[at]) at++;
  return { letters, cases: 0, planted: true, isAbout: (_, { start, end }) => start <= at && at <= end };
}

export class Lessons {
  private readonly people: People;

  constructor(
    private readonly typist: Typist,
    private readonly famousNames: FamousNames,
    private readonly lexicon: Lexicon,
    private readonly random: Random,
  ) {
    this.people = new People(lexicon, random);
  }

  *ofSet({ name, rows }: LabelledSet): Generator<[Row, Lesson]> {
    const { random } = this;
    const letters = WEIGHT_OF_SET[name] ?? 1;
    const isClean = rows.every(({ edits }) => edits.length === 0);
    // In tweets, an unknown word near an English one is as often another language's.
    const hasStraySlips = name !== 'chat';
    for (const row of rows) {
      yield [row, { letters, cases: Number(isClean), forgetful: isClean && random() < 0.6, hasStraySlips }];
      if (row.text.includes(' '))
        for (const first of firstWords(row, this.lexicon)) yield [first, { letters, cases: 0, hasStraySlips }];
      // Without these, a text with no capitals would be a sign that it has no slips.
      if (row.edits.length > 0 && /[A-Z].* /.test(row.text) && random() < 0.5)
        yield [lowered(row), { letters: 0.4 * letters, cases: 0, hasStraySlips }];
      if (isClean || row.edits.length > 0.03 * row.text.split(' ').length) continue;
      if (isWellCased(row)) yield* this.ofCapitals(row);
      if (hasStraySlips) yield* this.ofNames(row);
      // The reader knows nothing of these writers' subjects, as it will know nothing of a user's.
      if (hasStraySlips) for (let time = 0; time < TIMES_SPOILT; time++) yield* this.ofErrors(row, true);
      if (random() < 0.2) for (const lone of loneWords(row, this.lexicon)) yield [lone, { letters: 0.5, cases: 0 }];
    }
  }

  *ofRunningText(rows: readonly Row[], isCasual: boolean): Generator<[Row, Lesson]> {
    const { random } = this;
    for (const row of rows) {
      if (!isCasual && isWellCased(row)) yield* this.ofHaste(row);
      yield* this.ofNames(row);
      if (!isCasual && random() < 0.3) {
        yield [row, { letters: 1, cases: 1, forgetful: random() < 0.6 }];
        if (isWellCased(row)) yield* this.ofCapitals(row, 0.6);
        continue;
      }
      for (let time = 0; time < TIMES_SPOILT; time++) yield* this.ofErrors(row, isCasual);
    }
  }

  private *ofErrors(row: Row, hasStraySlips: boolean): Generator<[Row, Lesson]> {
    const { random } = this;
    const slips = random() < 0.4 ? 0 : 0.01 + 0.1 * random() ** 2;
    const losesCapitals = random() < 0.1;
    // Only among capitals does a name in lower case hint at a slip.
    const lookAlikes = !losesCapitals && isWellCased(row) ? slips : 0;
    const spoilt = this.typist.spoil(row, { slips, lookAlikes, wrongWords: 0.02 + 0.04 * random() });
    const lesson = { letters: WEIGHT_OF_GENERATED, cases: 0, generated: true, hasStraySlips } as const;
    for (const part of this.wholeOrInSentences(spoilt)) {
      const typed = losesCapitals ? lowered(part) : emphasised(part, EMPHASISED, random);
      yield [this.perhapsUnfinished(typed), { ...lesson, forgetful: random() < 0.3 }];
    }
    for (const first of firstWords(spoilt, this.lexicon)) yield [first, lesson];
    for (let made = 0; made < TITLES_MADE; made++) {
      const title = titleFrom(spoilt, random);
      if (title) yield [title, { ...lesson, forgetful: random() < 0.3 }];
    }
  }

  private *ofHaste(row: Row): Generator<[Row, Lesson]> {
    const { random } = this;
    for (const { typesCapitals, slips, losesApostrophes, weight } of HASTY_WRITERS) {
      const typed = this.typist.mistype(random() < losesApostrophes ? withoutApostrophes(row) : row, slips);
      const lesson = { letters: weight, cases: 0, planted: true, forgetful: random() < 0.3 } as const;
      const cuts = cutAfterUnlistedWords(typed, this.lexicon).filter(() => random() < JUST_TYPED);
      for (const part of [...this.wholeOrInSentences(typed), ...cuts])
        yield [typesCapitals ? part : inLowerCase(part), lesson];
    }
  }

  /** Sentences with unfamiliar names in them, and with slips that look like such names. */
  private *ofNames(row: Row): Generator<[Row, Lesson]> {
    const { typist, famousNames, random } = this;
    for (const sentence of sentencesOf(row)) {
      const withPeople = [this.people.renamed(sentence), typist.openWithName(sentence)];
      for (const each of withPeople.flatMap((made) => made ?? [])) {
        const cuts = cutAfterUnlistedWords(each, this.lexicon).filter(() => random() < JUST_TYPED);
        for (const part of [each, ...cuts]) yield [part, ABOUT_GIVEN_NAMES];
      }
      const stranger = this.people.renamed(sentence);
      if (stranger) yield [stranger, ABOUT_STRANGERS];
      for (const made of [famousNames.misspelt(sentence), typist.mistypeCapitalised(sentence)])
        if (made) yield [made, aboutChange(made, sentence, WEIGHT_OF_CAPITALISED.misspelt)];
      const obscured = famousNames.obscured(sentence);
      if (obscured) yield [obscured, aboutChange(obscured, sentence, WEIGHT_OF_CAPITALISED.right)];
    }
  }

  /** `letters` is the weight of the lesson that a name in a shouted text is no misspelling. */
  private *ofCapitals(row: Row, letters = 0): Generator<[Row, Lesson]> {
    const { random } = this;
    const forgetful = random() < 0.3;
    for (const part of this.wholeOrInSentences(lowered(row))) yield [part, { letters: 0, cases: 1, forgetful }];
    // Whether `party` or `south` takes a capital is a matter of taste, so a writer who uses capitals seldom loses one there.
    const loses = (key: string): boolean =>
      random() < (this.lexicon.flags(this.lexicon.find(key)) & Flag.lower ? 0.04 : 0.25);
    for (const part of this.wholeOrInSentences(lowered(row, loses)))
      yield [part, { letters: 0, cases: 0.5, forgetful }];
    if (random() < 0.1) yield [shouted(row), { letters, cases: 1, forgetful }];
  }

  private wholeOrInSentences(row: Row): Row[] {
    return this.random() < 0.3 ? sentencesOf(row) : [row];
  }

  /** A field is checked after each word, so a text may stop anywhere. */
  private perhapsUnfinished(row: Row): Row {
    const end = this.random() < 0.12 ? row.text.indexOf(' ', row.text.length * (0.3 + 0.7 * this.random())) : -1;
    if (end < 0 || row.edits.some((edit) => edit.start < end && end < edit.end)) return row;
    return { ...row, text: row.text.slice(0, end), edits: row.edits.filter((edit) => edit.end <= end) };
  }
}

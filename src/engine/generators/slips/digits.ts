/** A digit in a word by mistake (`tomorr0w`, `mee5ing`), or a number joined to its word (`20minuts`, `in1975`). */
import { editDistance } from '../../candidates/edit-distance.ts';
import { Flag, KNOWN_TERM } from '../../data/lexicon-format.ts';
import { NO_ENTRY } from '../../data/lexicon.ts';
import { NO_WORD } from '../../data/trigrams.ts';
import type { Knowledge } from '../../reading/knowledge.ts';
import { WORTH_OF_FIT } from '../../reading/near-in-context.ts';
import { suggestibleEntry } from '../../reading/wording.ts';
import { BUILT_IN_ABBREVIATIONS } from '../../text/abbreviations.ts';
import { UNITS } from '../../text/classes.ts';
import type { Generator } from '../generator.ts';
import { ODDS } from './odds.ts';

/** For each digit, the letters on the keys below it and those that it looks like. */
const MEANT_FOR_DIGIT = ['op', 'qli', 'qw', 'ew', 'rea', 'trs', 'ty', 'yut', 'iu', 'oig'];
/** In log10 of probability. Among rarer short words, a code such as `a1ba` finds one by chance. */
const EVERYDAY = -6;
const LONG_WORD = 6;
const MOST_REPAIRS = 3;
/** These are written straight after a number on purpose, or a digit stands for a sound before them: `2night`. */
const JOINED_ON_PURPOSE = /^(?:bits?|bytes?|ish|fold|ever|get|gether|night|day|morrow|chan|star|ways?|pack|core)$/;
/** No name is made of one of these and a number, unless the number counts bits: `to64`. */
const BEFORE_A_NUMBER =
  /^(?:about|after|and|around|at|before|between|by|during|early|for|from|in|late|of|over|since|than|the|through|to|under|until|was|with)$/;
const BIT_WIDTH = /^(?:16|32|64|128|256)$/;

function everydayWord(key: string, { lexicon, dialects }: Knowledge): string | undefined {
  const entry = suggestibleEntry(key, lexicon, dialects);
  const isLikely = entry !== NO_ENTRY && (key.length >= LONG_WORD || lexicon.frequency(entry) > EVERYDAY);
  const word = isLikely ? lexicon.usualForm(entry) : undefined;
  // Letters that spell only an acronym, as in `3dns`, are a name or a code.
  return word && /^.[^A-Z]*$/.test(word) ? word : undefined;
}

/** The letters, or the words that they are plainly a misspelling of, likeliest first. */
function wordOrRepairs(letters: string, knowledge: Knowledge, fitOf: (entry: number) => number = () => 0): string[] {
  const { lexicon, near } = knowledge;
  const isWord = lexicon.flags(lexicon.find(letters)) & (Flag.lower | Flag.capital | KNOWN_TERM) || letters.length < 5;
  const keys = isWord
    ? [letters]
    : near
        .of(letters)
        // The `x` of `4xwide` is a factor, and no slip.
        .filter(({ key, cost }) => key[0] === letters[0] && (cost <= 1 || editDistance(key, letters) === 1))
        .filter(({ key }) => key !== letters)
        .sort((a, b) => a.rank - WORTH_OF_FIT * fitOf(a.entry) - (b.rank - WORTH_OF_FIT * fitOf(b.entry)))
        .map(({ key }) => key);
  return keys.flatMap((key) => everydayWord(key, knowledge) ?? []).slice(0, MOST_REPAIRS);
}

/** What a token's letters and digits may stand for, likeliest first. */
type Guess = (head: string, number: string, tail: string, knowledge: Knowledge) => string[];

const withSpace: Guess = (head, number, tail, knowledge) => {
  if (head !== '') {
    const isAfterWord = tail === '' && BEFORE_A_NUMBER.test(head.toLowerCase()) && /^\d\d/.test(number);
    return isAfterWord && !BIT_WIDTH.test(number) ? [`${head} ${number}`] : [];
  }
  const onPurpose = number.length === 1 ? JOINED_ON_PURPOSE : /^(?:bits?|ish|fold)$/;
  if (tail.length < 3 || UNITS.has(tail) || onPurpose.test(tail)) return [];
  const { lexicon, trigrams } = knowledge;
  const { modelWord } = lexicon.columns;
  // The model has no digits, but it knows what follows a number.
  const fitOf = (entry: number): number => trigrams.fit(NO_WORD, modelWord[lexicon.find('five')]!, modelWord[entry]!);
  return wordOrRepairs(tail, knowledge, fitOf).map((word) => `${number} ${word}`);
};

const respelt: Guess = (head, number, tail, knowledge) => {
  const { lexicon } = knowledge;
  const start = head.toLowerCase();
  if (number.length > 1 || start.length + tail.length < 4) return [];
  // `python3` and `word2` are names, unless their letters are a misspelling.
  if (tail === '' && lexicon.flags(lexicon.find(start)) & (Flag.lower | Flag.capital | KNOWN_TERM)) return [];
  const letters = [...MEANT_FOR_DIGIT[Number(number)]!, ...(tail && start ? [''] : [])];
  const meant = letters.flatMap((letter) => everydayWord(start + letter + tail, knowledge) ?? []);
  const frequencyOf = (word: string): number => lexicon.frequency(lexicon.find(word.toLowerCase()));
  if (meant.length > 0 || tail !== '') return meant.sort((a, b) => frequencyOf(b) - frequencyOf(a));
  return wordOrRepairs(start, knowledge)
    .slice(0, 1)
    .map((word) => word + number);
};

export const digits: Generator = {
  name: 'digit',
  reads: 'tokens',
  propose({ type, key, text }, at, { passage, prose, words }, offer) {
    const { knowledge } = passage;
    const parts = type === 'number' ? /^([A-Za-z][a-z]*|)(\d[\d,.]*)([a-z]*)$/.exec(text) : null;
    if (!parts || BUILT_IN_ABBREVIATIONS.has(key) || knowledge.profile.words.has(key)) return;
    // A token that the passage has twice, or that the page has too, is a name or a code.
    if (
      passage.text.slice(passage.start, prose.passage.end).split(text).length > 2 ||
      knowledge.page.context.includes(text)
    )
      return;
    // So is one part of `f81d-7dec-11d0`.
    if (
      [-1, 1].some((side) => words[at + side]?.key === '-' && /\d[a-z]|[a-z]\d/.test(words[at + 2 * side]?.key ?? ''))
    )
      return;
    const [, head = '', number = '', tail = ''] = parts;
    const spaced = withSpace(head, number, tail, knowledge);
    const change = spaced.length > 0 ? ({ kind: 'spacing', literal: true } as const) : ({ kind: 'spelling' } as const);
    (spaced.length > 0 ? spaced : respelt(head, number, tail, knowledge)).forEach((meant, rank) =>
      offer({ ...change, from: at, to: at + 1, text: meant, prior: ODDS.likely - rank, unsure: true }),
    );
  },
};

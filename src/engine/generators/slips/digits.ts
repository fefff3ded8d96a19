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
    const start = head.toLowerCase();
    const proposal = { from: at, to: at + 1, prior: ODDS.likely, unsure: true } as const;
    if (start === '') {
      const isUnit =
        tail.length < 3 ||
        UNITS.has(tail) ||
        (number.length === 1 ? JOINED_ON_PURPOSE : /^(?:bits?|ish|fold)$/).test(tail);
      const { lexicon, trigrams } = knowledge;
      const fitOf = (entry: number): number =>
        trigrams.fit(NO_WORD, lexicon.columns.modelWord[lexicon.find('five')]!, lexicon.columns.modelWord[entry]!);
      const meant = isUnit ? [] : wordOrRepairs(tail, knowledge, fitOf);
      meant.forEach((word, rank) =>
        offer({ ...proposal, text: `${number} ${word}`, kind: 'spacing', literal: true, prior: ODDS.likely - rank }),
      );
      if (meant.length > 0) return;
    }
    if (tail === '' && BEFORE_A_NUMBER.test(start) && /^\d\d/.test(number) && !BIT_WIDTH.test(number))
      return offer({ ...proposal, text: `${head} ${number}`, kind: 'spacing', literal: true });
    if (number.length > 1 || start.length + tail.length < 4) return;
    // `python3` and `word2` are names, unless their letters are a misspelling.
    if (
      tail === '' &&
      knowledge.lexicon.flags(knowledge.lexicon.find(start)) & (Flag.lower | Flag.capital | KNOWN_TERM)
    )
      return;
    const letters = [...MEANT_FOR_DIGIT[Number(number)]!, ...(tail && start ? [''] : [])];
    const meant = letters.flatMap((letter) => everydayWord(start + letter + tail, knowledge) ?? []);
    const frequencyOf = (word: string): number =>
      knowledge.lexicon.frequency(knowledge.lexicon.find(word.toLowerCase()));
    meant
      .sort((a, b) => frequencyOf(b) - frequencyOf(a))
      .forEach((word, rank) => offer({ ...proposal, text: word, kind: 'spelling', prior: ODDS.likely - rank }));
    const [repaired] = meant.length === 0 && tail === '' ? wordOrRepairs(start, knowledge) : [];
    if (repaired) offer({ ...proposal, text: repaired + number, kind: 'spelling' });
  },
};

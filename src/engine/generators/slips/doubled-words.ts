/** A word typed twice, or two: `the the`, `of the of the`. */
import { opensCompound } from '../../reading/compounds.ts';
import { isCapitalised, isListed, type Word } from '../../reading/word.ts';
import type { Generator } from '../generator.ts';
import { ODDS } from './odds.ts';

/** Grammar or emphasis repeats these: `had had`, `very very`, `gave her her keys`. */
const MAY_REPEAT = new Set(
  (
    'had that her do very really so too much many far long big little way well no yes yeah oh ah ok okay now there here ' +
    'bye ha blah knock night hush tut chop win please never ever more again go come wait love hate hey hi hello yum ' +
    'super real pretty bad good great tiny half fifty twenty hip hear tick beep bang boom la na ta cha ' +
    'etc something sweet poor dear old'
  ).split(' '),
);
/** No sentence has these twice in a row. Others can be right, as in `the song I listened to to relax`. */
const NEVER_REPEATS = /^(?:the|a|an|and|or|my|our|your|their|i|we|they|were|been)$/;
/** After the words of its pattern, the first of two ends a phrase: `log in in the morning`, `what it is is`. */
const MAY_END_A_CLAUSE: ReadonlyMap<string, RegExp> = new Map(
  Object.entries({
    in: /^(?:log|sign|check|turn|fill|hand|com|cam|mov|plug|opt|giv|gav|join)/,
    on: /^(?:log|go|went|turn|switch|carr|mov|put|lat|hold|tak|is|was)/,
    is: /^(?:it|this|that|thing|problem|point)$/,
    you: /^(?:tell|told|telling|thank|assure|promise)$/,
  }),
);

/** A sentence's first word and its verb are no clause within it: `This is is`. */
const mayEndAClause = ({ key }: Word, before: Word | undefined): boolean =>
  before !== undefined && !(key === 'is' && before.opens) && MAY_END_A_CLAUSE.get(key)?.test(before.key) === true;

/** Phrases repeat for emphasis (`thank you thank you`), but not those that end in one of these. */
const DETERMINER = /^(?:the|an?|my|our|your|their)$/;

export const doubledPairs: Generator = {
  name: 'doubled pair',
  reads: 'words',
  propose(word, at, { words, passage }, offer) {
    const [second, third, fourth] = [words[at + 1], words[at + 2], words[at + 3]];
    if (third?.key !== word.key || !second || fourth?.text !== second.text || !DETERMINER.test(second.text)) return;
    if (word.key.length < 2 || word.key === second.key || isCapitalised(third) || opensCompound(words, at + 3)) return;
    if (!/^\S+(?:\s+\S+){3}$/.test(passage.text.slice(word.start, fourth.end))) return;
    const text = passage.text.slice(word.start, second.end);
    offer({ from: at, to: at + 4, text, kind: 'spacing', literal: true, prior: ODDS.certain, unsure: true });
  },
};

export const doubledWords: Generator = {
  name: 'doubled word',
  reads: 'words',
  propose(word, at, { words, passage }, offer) {
    const next = words[at + 1];
    if (next?.key !== word.key || MAY_REPEAT.has(word.key) || !/^\s+$/.test(passage.text.slice(word.end, next.start)))
      return;
    // Names repeat (`Bora Bora`), and so do letters, sounds, and anything that is said three times.
    if (isCapitalised(next) || (word.key.length === 1 && !/[ai]/.test(word.key)) || !isListed(word)) return;
    // The first may be a name or a label: `make plan A a success`.
    if (isCapitalised(word) || words[at - 1]?.key === word.key || words[at + 2]?.key === word.key) return;
    // One of the two is half of a compound in `built-in in`.
    const isHalf = words[at - 1]?.end === word.start && words[at - 1]!.key === '-';
    if (isHalf || opensCompound(words, at + 1) || mayEndAClause(word, words[at - 1])) return;
    const text = word.key === 'i' ? 'I' : word.text;
    // After a name, `I` may be a numeral: `of World War I I know little`.
    const isCertain = NEVER_REPEATS.test(word.key) && !(word.key === 'i' && isCapitalised(words[at - 1]));
    offer({
      from: at,
      to: at + 2,
      text,
      kind: 'spacing',
      literal: true,
      prior: ODDS.certain,
      ...(!isCertain && { unsure: true }),
    });
  },
};

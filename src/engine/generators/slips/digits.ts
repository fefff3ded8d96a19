/** A digit in a word by mistake (`tomorr0w`, `mee5ing`), or a number joined to its word (`20minutes`, `20minuts`). */
import { Flag, KNOWN_TERM } from '../../data/lexicon-format.ts';
import { NO_ENTRY } from '../../data/lexicon.ts';
import type { Knowledge } from '../../reading/knowledge.ts';
import { suggestibleEntry } from '../../reading/wording.ts';
import { BUILT_IN_ABBREVIATIONS } from '../../text/abbreviations.ts';
import { UNITS } from '../../text/classes.ts';
import type { Generator } from '../generator.ts';
import { ODDS } from './odds.ts';

/** For each digit, the letters on the keys below it and those that it looks like. */
const MEANT_FOR_DIGIT = ['op', 'qli', 'qw', 'ew', 'rea', 'trs', 'ty', 'yut', 'iu', 'oig'];
/** In log10 of probability. Among rarer words, a code such as `a1ba` finds one by chance. */
const EVERYDAY = -6;
/** In edits. */
const ONE_SLIP = 1;
/** These are written straight after a number on purpose, or a digit stands for a sound before them: `2night`. */
const JOINED_ON_PURPOSE = /^(?:bits?|bytes?|ish|fold|ever|get|gether|night|day|morrow|chan|star|ways?|pack|core)$/;

function everydayWord(key: string, { lexicon, dialects }: Knowledge): string | undefined {
  const entry = suggestibleEntry(key, lexicon, dialects);
  const word = entry !== NO_ENTRY && lexicon.frequency(entry) > EVERYDAY ? lexicon.usualForm(entry) : undefined;
  // Letters that spell only an acronym, as in `3dns`, are a name or a code.
  return word && /^.[^A-Z]*$/.test(word) ? word : undefined;
}

/** The letters, or the word that they are plainly a misspelling of. */
function wordOrRepair(letters: string, knowledge: Knowledge): string | undefined {
  const { lexicon, near } = knowledge;
  const entry = lexicon.find(letters);
  if (lexicon.flags(entry) & (Flag.lower | Flag.capital | KNOWN_TERM) || letters.length < 5)
    return everydayWord(letters, knowledge);
  const [nearest] = near.of(letters);
  // The `x` of `4xwide` is a factor, and no slip.
  return nearest && nearest.cost <= ONE_SLIP && nearest.key[0] === letters[0]
    ? everydayWord(nearest.key, knowledge)
    : undefined;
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
      const word = isUnit ? undefined : wordOrRepair(tail, knowledge);
      if (word) return offer({ ...proposal, text: `${number} ${word}`, kind: 'spacing', literal: true });
    }
    if (number.length > 1 || start.length + tail.length < 4) return;
    // `python3` and `word2` are names, unless their letters are a misspelling.
    if (
      tail === '' &&
      knowledge.lexicon.flags(knowledge.lexicon.find(start)) & (Flag.lower | Flag.capital | KNOWN_TERM)
    )
      return;
    const letters = [...MEANT_FOR_DIGIT[Number(number)]!, ...(tail && start ? [''] : [])];
    const meant = letters.flatMap((letter) => everydayWord(start + letter + tail, knowledge) ?? []);
    for (const word of meant) offer({ ...proposal, text: word, kind: 'spelling' });
    const repaired = meant.length === 0 && tail === '' ? wordOrRepair(start, knowledge) : undefined;
    if (repaired) offer({ ...proposal, text: repaired + number, kind: 'spelling' });
  },
};

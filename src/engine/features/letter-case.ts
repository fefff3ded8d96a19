/** The evidence for one way to case a word: its place, its phrase, and how it and its neighbours are usually written. */
import { Flag, PhraseFlag } from '../data/lexicon-format.ts';
import { NO_ENTRY, type Lexicon } from '../data/lexicon.ts';
import { keepsCapitals } from '../reading/sentence.ts';
import { isWord, type Word } from '../reading/word.ts';
import { DOTTED } from '../structure/stops.ts';
import { HEADS, TITLES } from '../text/classes.ts';
import { shapeOf } from '../text/letter-case.ts';
import type { Feature } from './feature.ts';

/** The months that are ordinary words too. */
const MONTH = /^(march|may|august)$/;

/** From -1 for a word that is never a name to 1 for one that always is. */
function nameness(word: Word | undefined, { columns }: Lexicon, byPhrase = true): number {
  if (!isWord(word)) return 0;
  if ((byPhrase && word.capitalInPhrase) || (word.shape !== 'lower' && !word.opens)) return 1;
  if (word.entry === NO_ENTRY) return word.meant === word.key ? 0.7 : -0.5;
  const { entry, flags } = word;
  const capital = columns.seenCapital[entry]! + (flags & Flag.lower ? (flags & Flag.capital ? 0.7 : 0.1) : 3);
  const lower = columns.seenLower[entry]! + (flags & Flag.lower ? 1 : 0.3);
  return (capital - lower) / (capital + lower);
}

export const letterCase: Feature = {
  name: 'letter case',
  scorers: ['case'],
  measure({ proposal: { from, text } }, { words, passage, ended }, evidence) {
    const { lexicon, page } = passage.knowledge;
    const word = words[from]!;
    const before = words[from - 1];
    const after = words[from + 1];
    const shape = shapeOf(text.replace(/['’]?s$/, '') || text);
    const isPronoun = /^i('|$)/.test(word.key);
    evidence.note('to capitals', shape === 'upper');
    evidence.note('to a brand', shape === 'mixed' || shape === 'inner-capital');
    evidence.note(
      'to the usual form',
      word.entry !== NO_ENTRY && lexicon.usualForm(word.entry).slice(0, 3) === text.slice(0, 3).replace('’', "'"),
    );
    if (shape !== 'capital')
      evidence.note('acronym or brand of its own', lexicon.specialForm(word.entry) !== undefined);
    evidence.note('defined acronym', word.acronym === 'short' && shape === 'upper');
    evidence.note('spells out an acronym', word.acronym === 'long');
    evidence.note('to capitals, with vowels', shape === 'upper' && /[aeiou].*[aeiou]/.test(word.key));
    evidence.note('initial', word.key.length === 1 && after?.key === '.');
    evidence.note('after an initial', before?.key === '.' && words[from - 2]?.key.length === 1);
    evidence.note('accented', word.settled);
    evidence.note('month by a number', MONTH.test(word.key) && (before?.type === 'number' || after?.type === 'number'));
    evidence.note('pronoun', isPronoun);
    evidence.note('shouted', word.shouted);
    if (word.opens) {
      evidence.note(shape === 'capital' ? 'opens a sentence' : 'opens a sentence with more', 1);
      evidence.note('opens the text', word.start - passage.start < 3);
      evidence.note('opens a fragment', !ended && words.length < 5);
    }
    evidence.note('after a colon or dash', /^[:–—]/.test(before?.key ?? ''));
    evidence.note('after an abbreviation', before?.key === '.' && DOTTED.has(words[from - 2]?.key ?? ''));
    evidence.note('after an end mark', /^[.!?…]/.test(before?.key ?? ''));
    evidence.note('opens reported speech', /^["“]/.test(before?.key ?? '') && /^[,:]/.test(words[from - 2]?.key ?? ''));
    evidence.note('dotted abbreviation', DOTTED.has(word.key));
    evidence.note('capital in a WordNet name', word.capitalInPhrase && (word.phrase & PhraseFlag.wordnet) !== 0);
    evidence.note('capital in a name from mail', word.capitalInPhrase && (word.phrase & PhraseFlag.mail) !== 0);
    // `new` beside `york` has a neighbour that is surely a name, and `white` beside `house` has not.
    const partners = [before, after].filter((other) => word.capitalInPhrase && other?.capitalInPhrase);
    evidence.note('in a phrase with a name', Math.max(0, ...partners.map((other) => nameness(other, lexicon, false))));
    evidence.note('lower case in a phrase', word.phrase !== 0 && !word.capitalInPhrase);
    evidence.note('usually a name', nameness(word, lexicon, false));
    // A writer who minds capitals has most likely chosen to leave one off `coast` or `war`.
    evidence.note('a word as typed, among capitals', keepsCapitals(passage) && !word.doubtful && !word.shouted);
    const left = nameness(before, lexicon);
    const right = nameness(after, lexicon);
    evidence.note('name on the left', left);
    evidence.note('name on the right', right);
    const joins = (link: Word | undefined): boolean => /^(of|and|&|-|for)$/.test(link?.key ?? '');
    if (joins(before)) evidence.note('joined to a name on the left', Math.max(0, nameness(words[from - 2], lexicon)));
    if (joins(after)) evidence.note('joined to a name on the right', Math.max(0, nameness(words[from + 2], lexicon)));
    if (HEADS.has(word.key)) evidence.note(left > 0 ? 'ends a name' : 'may end a name', 1);
    if (TITLES.has(word.key)) evidence.note(right > 0 || after?.key === '.' ? 'title of a name' : 'may be a title', 1);
    evidence.note('before the end of a name', HEADS.has(after?.key ?? ''));
    evidence.note('after the', before?.key === 'the');
    evidence.note('after a', before?.key === 'a' || before?.key === 'an');
    evidence.note('after a preposition', /^(in|at|on|from|of|by|with|since|until)$/.test(before?.key ?? ''));
    const here = passage.mentions.get(word.key);
    const onPage = page.mentions.get(word.key);
    evidence.note(
      'written so elsewhere',
      [here?.form, onPage?.form].some((form) => form !== undefined && text.startsWith(form)),
    );
    evidence.note('lower case elsewhere', passage.capitals > 0 && (here?.lower ?? 0) + (onPage?.lower ?? 0) > 1);
  },
};

/** Gives each word its neighbours. In `teh pakage came`, `pakage` is judged after `the`, not after an unknown word. */
import { Flag, WordClass } from '../data/lexicon-format.ts';
import { NO_WORD, SENTENCE_END, SENTENCE_START } from '../data/trigrams.ts';
import type { Reading } from '../reader/reader.ts';
import { BUILT_IN_ABBREVIATIONS } from '../text/abbreviations.ts';
import { fitOf } from './fit.ts';
import { nearInContext } from './near-in-context.ts';
import type { Passage } from './sentence.ts';
import { isListed, type Word } from './word.ts';
import { wordingOf, type Wording } from './wording.ts';

/** In log10 of probability. These only steer the guess; the learned weights make the decision. */
const COST_OF_EDIT = 3;
const COST_OF_CHAT_FORM = 1;
const MOST_GUESSES = 2;
/** In log10 of probability. A term this common is no slip for another word. */
const ESTABLISHED_TERM = -6;

function linkNeighbours(words: readonly Word[], start: number, end: number): void {
  let nearest = start;
  let next = NO_WORD;
  for (const word of words) {
    word.before1 = nearest;
    word.before2 = next;
    if (word.type === 'mark') continue;
    next = word.meant.includes(' ') ? NO_WORD : nearest;
    nearest = word.meantLast;
  }
  [nearest, next] = [end, NO_WORD];
  for (let at = words.length - 1; at >= 0; at--) {
    const word = words[at]!;
    word.after1 = nearest;
    word.after2 = next;
    if (word.type === 'mark') continue;
    next = word.meant.includes(' ') ? NO_WORD : nearest;
    nearest = word.meantFirst;
  }
}

/** Unlike the trigram model's words, classes do not reach across a mark. */
function linkClasses(words: readonly Word[], start: number, end: number): void {
  let first = 0;
  let last = words.length - 1;
  while (first < last && words[first]!.type === 'mark') first++;
  while (last > first && words[last]!.type === 'mark') last--;
  for (let at = first; at <= last; at++) {
    words[at]!.classBefore = at > first ? words[at - 1]!.lastClass : start;
    words[at]!.classAfter = at < last ? words[at + 1]!.firstClass : end;
  }
}

function link(words: readonly Word[], ended: boolean, passage: Passage): void {
  const isolated = passage.words === 1 && !ended;
  linkNeighbours(words, isolated ? NO_WORD : SENTENCE_START, ended ? SENTENCE_END : NO_WORD);
  linkClasses(words, isolated ? WordClass.none : WordClass.start, ended ? WordClass.end : WordClass.none);
}

/** Whether a doubtful word is worth a search for near words. Most that are not are long names in lower case. */
export function mayBeSlip(word: Word): boolean {
  if (!word.doubtful || word.key.length < 2 || (word.flags & Flag.term && word.frequency > ESTABLISHED_TERM))
    return false;
  // A short name is often a slip away from a word, as `brian` is from `brain`.
  if (word.shape === 'lower') return !(word.flags & Flag.capital && word.frequency > -5.5 && word.key.length > 6);
  // Most short words in capitals are acronyms.
  if (word.shape === 'upper') return word.key.length > (word.flags ? 4 : 3) && !/^[A-Z]+'?s$/.test(word.text);
  return word.shape === 'capital';
}

function assume(word: Word, { key, modelWords, symbols, classes }: Wording): void {
  word.meant = key;
  word.meantFirst = modelWords[0]!;
  word.meantLast = modelWords.at(-1)!;
  word.meantSymbol = symbols.at(-1)!;
  word.firstClass = classes[0]!;
  word.lastClass = classes.at(-1)!;
}

function guessMeaning(word: Word, passage: Passage): boolean {
  const { lexicon, trigrams } = passage.knowledge;
  if (word.settled || !(word.shape === 'lower' || word.inTitle || (word.opens && word.shape === 'capital')))
    return false;
  const expansions = BUILT_IN_ABBREVIATIONS.get(word.key);
  const searches = !expansions && mayBeSlip(word);
  if (!expansions && !searches) return false;
  const guesses = searches
    ? nearInContext(word, passage)
        .slice(0, MOST_GUESSES)
        .map(({ key, cost }) => ({ key, cost: COST_OF_EDIT * cost }))
    : expansions!.map((key) => ({ key, cost: COST_OF_CHAT_FORM }));
  const typedCost = isListed(word) ? 0 : word.shape === 'lower' ? 2 : 1;
  let best = word.frequency + fitOf([word.modelWord], word, word, trigrams).total - typedCost;
  for (const guess of guesses) {
    const wording = wordingOf(guess.key, lexicon);
    const score = wording.frequency + fitOf(wording.modelWords, word, word, trigrams).total - guess.cost;
    if (score <= best) continue;
    best = score;
    assume(word, wording);
  }
  return word.meant !== word.key;
}

export function addContext(words: readonly Word[], ended: boolean, passage: Passage): void {
  const { lexicon } = passage.knowledge;
  for (const word of words) {
    // The model has no digits, but it knows where a number goes.
    if (word.type === 'number' && /^[\d.,]+$/.test(word.key)) {
      const entry = lexicon.find(word.key === '1' ? 'one' : 'five');
      word.meantFirst = word.meantLast = lexicon.columns.modelWord[entry]!;
      word.firstClass = word.lastClass = lexicon.wordClass(entry);
    }
  }
  link(words, ended, passage);
  let guessed = false;
  for (const word of words) guessed = guessMeaning(word, passage) || guessed;
  if (guessed) link(words, ended, passage);
}

/**
 * The first guesses know only the trigram model. Where a sentence has several slips, each is context for the others,
 * so the reader's guesses replace them. Says whether any changed.
 */
export function guessAgain(words: readonly Word[], ended: boolean, passage: Passage, reading: Reading): boolean {
  const guessed = words.filter((word) => word.meant !== word.key && !BUILT_IN_ABBREVIATIONS.has(word.key));
  if (guessed.length < 2) return false;
  let changed = false;
  for (const word of guessed) {
    const at = words.indexOf(word);
    const best = nearInContext(word, passage, (symbol) => reading.fit(at, symbol)).find(({ key }) => key !== word.key);
    if (!best || best.key === word.meant) continue;
    assume(word, wordingOf(best.key, passage.knowledge.lexicon));
    changed = true;
  }
  if (changed) link(words, ended, passage);
  return changed;
}

/** Makes a word the first of its sentence, for when the words before it are to be deleted. */
export function reopenWith(word: Word): void {
  word.opens = true;
  word.before1 = SENTENCE_START;
  word.before2 = NO_WORD;
}

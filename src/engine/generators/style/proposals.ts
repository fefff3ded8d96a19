/** The three things that a style generator may propose. */
import { SENTENCE_START, NO_WORD } from '../../data/trigrams.ts';
import type { Proposal } from '../../lattice/node.ts';
import type { Sentence } from '../../reading/passage.ts';
import { isQuoted } from './grammar.ts';

/** Natural logs of odds. A rule outweighs the learned fixes of the same word, and a longer rule a shorter one. */
export const ODDS = { rule: 20, longerRule: 40 } as const;

export function rewrite(from: number, to: number, text: string, sure: boolean, sentence: Sentence): Proposal {
  // Someone's quoted words are theirs.
  const waits = !sure || isQuoted(from, sentence);
  return { from, to, text, kind: 'style', prior: ODDS.rule, ...(waits && { unsure: true }) };
}

/** Puts `text` straight after the token at `after`. */
export function insertion(after: number, text: string, sure: boolean, sentence: Sentence): Proposal {
  const { end } = sentence.words[after]!;
  return { ...rewrite(after, after + 1, text, sure, sentence), literal: true, span: { start: end, end } };
}

/** Deletes tokens together with the spaces on one side, so that no gap is left. Line ends stay. */
export function deletion(from: number, to: number, sure: boolean, sentence: Sentence): Proposal {
  const { words, passage } = sentence;
  const { text } = passage;
  let [start, end] = [words[from]!.start, words[to - 1]!.end];
  while (isSpace(text[start - 1])) start--;
  const opensLine = start === 0 || /[\r\n]/.test(text.charAt(start - 1));
  const opensRest = words[from]!.opens && words[to] !== undefined;
  if (opensLine || opensRest || (start === words[from]!.start && words[from]!.type !== 'mark')) {
    start = words[from]!.start;
    while (isSpace(text[end])) end++;
  }
  const prior = ODDS.longerRule;
  return { ...rewrite(from, to, '', sure, sentence), prior, literal: true, span: { start, end } };
}

/**
 * After a sentence's opening is deleted, the word at `at` opens it. Generators run in the order of the tokens, so
 * those that give that word its capital, or its dropped subject, have yet to read it.
 */
export function reopenAt(at: number, { words }: Sentence): void {
  const first = words.slice(at).find(({ type }) => type !== 'mark');
  if (first) Object.assign(first, { opens: true, before1: SENTENCE_START, before2: NO_WORD });
}

const isSpace = (character: string | undefined): boolean => character === ' ' || character === '\t';

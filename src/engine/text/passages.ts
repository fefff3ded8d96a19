/** Turns the passages that `structure/` finds into sentences of tokens, and says which sentences need a capital. */
import { findMarkup, goesOn, splitPassages } from '../structure/index.ts';
import type { Markup, Passage, Role } from '../structure/index.ts';
import type { Format, PassageFormat, Profile, Span } from '../types.ts';
import { isEndMark, lastBefore, splitSentences } from './sentences.ts';
import { tokenizePassage, type Token } from './tokenize.ts';
import { joinTriggers } from './triggers.ts';

export interface ProseSentence {
  /** Never empty. Offsets refer to the whole text. */
  readonly tokens: Token[];
  /** The first word of a `fragment` may have a capital, and needs none. */
  readonly opening: 'sentence' | 'fragment';
  /** It stands in a list item, a heading, a cell or a commit's subject, where no final mark is needed. */
  readonly isItem: boolean;
  /** The passage's markup that gave no token. No fix may touch it. */
  readonly markup: readonly Span[];
  /** Nothing outside it, not even its offset, may bear on a finding. */
  readonly passage: Passage;
}

/** A list item with a final mark is a sentence if it opens with a capital or one of these. Others may go on from the list's lead-in. */
const SUBJECT = /^(?:i|we|you|he|she|it|they|there|this|please)(?:'|$)/;

const isEnded = (tokens: readonly Token[]): boolean => isEndMark(tokens[lastBefore(tokens, tokens.length)]);

/** Whether a sentence has surely ended. It may not have after `(sic.)`, `Yahoo!` or the `2.` of a list within a line. */
function endsSurely(tokens: readonly Token[]): boolean {
  const [before, word, mark] = [tokens.at(-3), tokens.at(-2), tokens.at(-1)];
  if (!isEndMark(mark)) return isEnded(tokens) && !/[([]/.test(tokens.at(-4)?.text ?? '');
  if (!word) return false;
  if (mark?.text === '!')
    return !(before?.type === 'word' && /^\p{Lu}\p{Ll}/u.test(word.text)) && word.type !== 'verbatim';
  if (mark?.text !== '.') return true;
  if (word.type === 'number') return !(word.text.length < 3 && (!before || /^(?:[,;:]|and|or)$/.test(before.key)));
  return !/^[b-df-hj-np-tv-xz]{2,4}$/.test(word.key) || /^(?:thx|pls|plz|btw|tbh|smh|brb|hmm+)$/.test(word.key);
}

/** The runs of tokens between the markup that starts an item or a cell, each with the role of that markup. */
function* runsOf(
  tokens: Token[],
  markup: readonly Markup[],
): Generator<{ run: Token[]; opener?: Role; closer?: Role }> {
  let from = 0;
  let opener: Role | undefined;
  for (const { start, role } of markup) {
    if (role !== 'item' && role !== 'break') continue;
    let to = from;
    while (to < tokens.length && tokens[to]!.start < start) to++;
    yield { run: tokens.slice(from, to), opener, closer: role };
    [from, opener] = [to, role];
  }
  yield { run: from === 0 ? tokens : tokens.slice(from), opener };
}

/** `[lodash](…) is small` and `**preact** is small` open with a name as it is written, and `... and so on` and `(see below)` go on. */
function keepsItsCase(
  text: string,
  tokens: readonly Token[],
  first: Token,
  after: number,
  markup: readonly Markup[],
): boolean {
  const followsEllipsis = tokens.slice(0, tokens.indexOf(first)).some((mark) => /^(?:\.\.|…)/.test(mark.text));
  if (followsEllipsis || (tokens[0]!.text === '(' && !isEnded(tokens))) return true;
  return markup.some(({ role, start, end }) => {
    if (role === 'label' || role === 'space') return end > after && end <= first.start;
    return role === 'hidden' && start >= first.end && /^[a-z][\w-]*$/.test(text.slice(first.start, start));
  });
}

function readPassage(text: string, passage: Passage, profile?: Profile): ProseSentence[] {
  const { start, end, format } = passage;
  const source = text.slice(start, end);
  const found = findMarkup(source, format);
  const markup = found
    .filter(({ role }) => role !== 'word')
    .map((span) => ({ ...span, start: start + span.start, end: start + span.end }));
  const sentences: ProseSentence[] = [];
  const all = tokenizePassage(source, found, start);
  for (const { run, opener, closer } of runsOf(profile ? joinTriggers(text, all, profile) : all, markup)) {
    const isItem = opener !== undefined || closer === 'break' || format === 'fragment' || format === 'html passage';
    const opensRun = (tokens: readonly Token[], first: Token): boolean => {
      if (opener) return opener === 'item' && isEnded(tokens) && (first.text !== first.key || SUBJECT.test(first.key));
      return format !== 'fragment' && !goesOn(source) && (!isItem || isEnded(tokens));
    };
    let previous: Token[] | undefined;
    for (const tokens of splitSentences(text, run)) {
      const first = tokens.find(({ type }) => type !== 'mark') ?? tokens[0]!;
      const isSentence =
        (previous ? /^\p{Lu}/u.test(first.text) || endsSurely(previous) : opensRun(tokens, first)) &&
        !keepsItsCase(text, tokens, first, previous?.at(-1)?.end ?? start, markup);
      sentences.push({ tokens, opening: isSentence ? 'sentence' : 'fragment', isItem, markup, passage });
      previous = tokens;
    }
  }
  return sentences;
}

/**
 * Each passage as its sentences, one passage at a time, so that memory stays flat. None is empty.
 * With a profile, each of the user's triggers, such as `!sig`, is one token.
 */
export function* passagesOf(
  text: string,
  format?: Format | PassageFormat,
  profile?: Profile,
): Generator<ProseSentence[]> {
  for (const passage of splitPassages(text, format)) {
    const sentences = readPassage(text, passage, profile);
    if (sentences.length > 0) yield sentences;
  }
}

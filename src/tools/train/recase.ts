import { splitSentences, tokenize, type Span, type Token } from '../../engine/index.ts';
import { SMALL_IN_TITLE } from '../../engine/reading/title-case.ts';
import { capitalise } from '../../engine/text/letter-case.ts';
import { pick, type Random } from './random.ts';
import { overlaps, unlabelledTokens, type Row } from './sets.ts';
import { applyErrors } from './typos.ts';

/** Whether the writer seems to care about capitals, so that the text's own case can serve as its labels. */
export function isWellCased({ text }: Row): boolean {
  const tokens = tokenize(text);
  const words = tokens.filter(({ type }) => type === 'word');
  const capitalised = words.filter((word) => word.text !== word.key);
  const starts = splitSentences(text, tokens).map(([first]) => first!.text);
  return (
    words.length >= 8 &&
    capitalised.length < 0.3 * words.length &&
    !starts.some((start) => /^[a-z]/.test(start)) &&
    !/\bi\b|[A-Z]{4} [A-Z]{2}/.test(text)
  );
}

/** The row with the capitals of some words lost, by default of all. */
export function lowered(row: Row, loses: (key: string) => boolean = () => true): Row {
  const changes = tokenize(row.text)
    .filter((token) => token.type === 'word' && token.text !== token.text.toLowerCase() && loses(token.key))
    .filter((token) => !row.edits.some((edit) => overlaps(edit, token)))
    .map(({ start, end, text }) => ({ start, end, to: text.toLowerCase(), kind: 'case' }));
  return applyErrors(row, changes);
}

/** The row with no capitals, even in its errors. Its case is not labelled. */
export const inLowerCase = (row: Row): Row => ({
  ...row,
  text: row.text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
});

/** The row as typed by someone who never reaches for the apostrophe. */
export function withoutApostrophes(row: Row): Row {
  const changes = unlabelledTokens(row)
    .filter(({ type, key }) => type === 'word' && key.includes("'"))
    .map(({ start, end, text }) => ({ start, end, to: text.replace(/['’]/g, ''), kind: 'nonword' }));
  return applyErrors(row, changes);
}

/** The row as if it had been typed with Caps Lock on. */
export function shouted(row: Row): Row {
  const changes = tokenize(row.text)
    .filter(({ type, text }) => type === 'word' && text !== text.toUpperCase())
    .map(({ start, end, text }) => ({ start, end, to: text.toUpperCase(), kind: 'case' }));
  return applyErrors(row, changes);
}

/** The row with this share of its words in capitals for emphasis. Their case is not labelled. */
export function emphasised(row: Row, share: number, random: Random): Row {
  const text = row.text.replace(/(?<= )[a-z]{2,}(?=[ .,!?])/g, (word) =>
    random() < share ? word.toUpperCase() : word,
  );
  return { ...row, text };
}

function partOf({ text, edits, fold }: Row, { start, end }: Span): Row {
  const inside = edits.filter((edit) => edit.start >= start && edit.end <= end);
  return {
    text: text.slice(start, end),
    edits: inside.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
    fold,
  };
}

const WORDS_IN_TITLE = { least: 2, most: 7 };

/** The running text has no headings, so a few words that lie between marks or small words are made into one. */
export function titleFrom(row: Row, random: Random): Row | undefined {
  const tokens = tokenize(row.text);
  const isInside = (token: Token | undefined): boolean => token?.type === 'word' && !SMALL_IN_TITLE.test(token.key);
  const spans: Span[] = [];
  tokens.forEach((first, from) => {
    if (!isInside(first) || isInside(tokens[from - 1])) return;
    for (let to = from + 1; to <= from + WORDS_IN_TITLE.most && tokens[to - 1]?.type === 'word'; to++)
      if (to - from >= WORDS_IN_TITLE.least && isInside(tokens[to - 1]) && !isInside(tokens[to]))
        spans.push({ start: first.start, end: tokens[to - 1]!.end });
  });
  const span = pick(spans, random);
  if (!span) return undefined;
  const part = partOf(row, span);
  if (part.edits.length < row.edits.filter((edit) => overlaps(edit, span)).length) return undefined;
  const text = part.text.replace(/(?<=^| )[a-z]+\b/g, (word) => (SMALL_IN_TITLE.test(word) ? word : capitalise(word)));
  return { ...part, text };
}

/** A paragraph has only one sentence while its first is typed. */
export const sentencesOf = (row: Row): Row[] =>
  splitSentences(row.text, tokenize(row.text)).map((tokens) =>
    partOf(row, { start: tokens[0]!.start, end: tokens.at(-1)!.end }),
  );

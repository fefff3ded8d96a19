/** What the reader sees of a token: a lower-case word, a mark, or a stand-in for a whole class of tokens. */

const ENDINGS = ['ing', 'ed', 'ly', 'tion', 'ness', 'able', 'ous', 'al', 'ic', 'er', 's'] as const;
const MARKS = ',.?!:;()"\'-—/&%$…';

export const START = '<start>';
export const END = '<end>';
export const UNKNOWN = '<word>';
/** Stands for every noun with `'s`, most of which are too rare to learn one by one. */
export const POSSESSIVE = "<word>'s";
/** Stands for an unknown word that ends in `s`. */
export const PLURAL = '<word>s';

/** The symbols that are no words. They open the vocabulary, in this order. */
export const STAND_INS: readonly string[] = [
  START,
  END,
  UNKNOWN,
  POSSESSIVE,
  ...ENDINGS.map((ending) => UNKNOWN + ending),
  '<code>',
  '<one>',
  '<number>',
  '<ordinal>',
  '<mark>',
  ...MARKS,
];

const SHORT_FOR_IS = /^(?:it|he|she|that|there|here|what|who|where|how|let)'s$/;
const SAME_MARK: Readonly<Record<string, string>> = {
  '“': '"',
  '”': '"',
  '‘': "'",
  '[': '(',
  ']': ')',
  '–': '—',
  '£': '$',
  '€': '$',
};

function markSymbol(key: string): string {
  if (key.startsWith('..')) return '…';
  if (key.startsWith('--')) return '—';
  const mark = SAME_MARK[key.charAt(0)] ?? key.charAt(0);
  return MARKS.includes(mark) ? mark : '<mark>';
}

/** `key` is the folded text of a token. */
export function symbolOf(key: string, type: 'word' | 'number' | 'verbatim' | 'mark' = 'word'): string {
  if (type === 'word') return key.endsWith("'s") && !SHORT_FOR_IS.test(key) ? POSSESSIVE : key;
  if (type === 'mark') return markSymbol(key);
  if (type === 'verbatim') return '<code>';
  if (key === '1') return '<one>';
  if (/^\d+(?:st|nd|rd|th)$/.test(key)) return '<ordinal>';
  return /^\d/.test(key) ? '<number>' : UNKNOWN;
}

/** For a word outside the vocabulary. Its ending still tells that `frobbing` is like `running`. */
export const standInFor = (key: string): string =>
  UNKNOWN + (ENDINGS.find((ending) => key.length > ending.length + 2 && key.endsWith(ending)) ?? '');

const STAND_IN_IDS = new Map(STAND_INS.map((symbol, id) => [symbol, id]));

/** The id of a mark or a stand-in. Any other symbol is taken for an unknown word. */
export const standInId = (symbol: string): number => STAND_IN_IDS.get(symbol) ?? STAND_IN_IDS.get(standInFor(symbol))!;

/** A word of the reader's own vocabulary, and no stand-in. */
export const isWordId = (id: number): boolean => id >= STAND_INS.length;

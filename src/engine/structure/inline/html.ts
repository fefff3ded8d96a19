import type { InlineRule } from '../types.ts';

/** Elements whose content is not prose. */
export const OPAQUE_ELEMENTS = 'code|kbd|samp|var|tt|pre|script|style|math|svg|textarea|nowiki';
/** Elements that stand within a sentence. */
export const INLINE_ELEMENTS =
  'abbr|b|big|cite|del|dfn|em|font|i|ins|mark|q|s|small|span|strike|strong|sub|sup|time|u|wbr';
const ITEM_ELEMENTS = 'p|li|h[1-6]|blockquote';
const BLOCK_ELEMENTS =
  'br|button|caption|center|d[dlt]|details|div|figcaption|hr|label|ol|option|summary|t[dhr]|table|title|ul';
const ATTRIBUTES = String.raw`(?:\s(?:[^<>"]|"[^"]*")*|\s[^<>]*)?/?>`;

/** Ten plain words in a row are prose, whatever brackets they stand in. */
const SENTENCE = String.raw`(?:[a-z'’-]{1,30}[,.;:!?]? ){10}`;

const tag = (names: string): RegExp => new RegExp(`</?(?:${names})${ATTRIBUTES}`, 'iy');

export const HTML: readonly InlineRule[] = [
  { first: '<', role: 'space', pattern: /<!--(?:(?!<!--)[^])*?-->|<[!?][a-z][^<>]*>/iy },
  { first: '<', role: 'word', pattern: new RegExp(String.raw`<(${OPAQUE_ELEMENTS})\b(?:(?!<\1\b)[^])*?</\1>`, 'iy') },
  { first: '<', role: 'hidden', pattern: /<\/a>/iy },
  { first: '<', role: 'label', pattern: tag('a') },
  { first: '<', role: 'hidden', pattern: tag(INLINE_ELEMENTS) },
  { first: '<', role: 'item', pattern: tag(ITEM_ELEMENTS) },
  { first: '<', role: 'break', pattern: tag(BLOCK_ELEMENTS) },
  { first: '<', role: 'space', pattern: /<\/[a-z][\w:.-]*>|<[a-z][\w:.-]*\s+[\w:@.-]+=(?:[^<>"]|"[^"]*")*>/iy },
  // `<your name>`, `Vec<T>`, `<https://example.org>`, and a chat's `<@U024>`.
  {
    first: '<',
    role: 'word',
    pattern: new RegExp(String.raw`<(?!${SENTENCE})[a-z@#](?:[^<>\n]{0,200}[^<>\s])?>`, 'iy'),
  },
  // A tag that a line of attributes or the end of the text cuts short.
  { first: '<', role: 'space', pattern: /<[a-z][\w-]*\s+[\w-]+=[^<>]*$/iy },
  // A time within a subtitle.
  { first: '<', role: 'hidden', pattern: /<\d[\d:.]+>/y },
  { first: '&', role: 'space', pattern: /&(?:nbsp|[mn]dash|e[mn]sp|thinsp|#160);/y },
  { first: '&', role: 'word', pattern: /&#?\w{2,10};/y },
];

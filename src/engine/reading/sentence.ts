/** A sentence and its passage, as generators and features see them. Evidence never crosses a passage. */
import type { Reading } from '../reader/reader.ts';
import type { ProseSentence } from '../text/passages.ts';
import type { Knowledge } from './knowledge.ts';
import type { Mentions } from './mentions.ts';
import type { Word } from './word.ts';

export interface Passage {
  /** The whole text that the passage is part of. Offsets refer to it. */
  readonly text: string;
  readonly start: number;
  readonly knowledge: Knowledge;
  readonly mentions: Mentions;
  /** The short forms that it defines, folded. */
  readonly defined: Set<string>;
  words: number;
  /** Words in lower case that no dictionary has: chat forms, and the others. */
  chatForms: number;
  nonWords: number;
  /** Dictionary words of eight letters or more, and commas and the like. Casual writing has few of either. */
  longWords: number;
  innerMarks: number;
  /** Mentions and hashtags. */
  tags: number;
  /** Stretches of code in backticks. */
  codeSpans: number;
  capitals: number;
  pastForms: number;
  /** `I`, `my`, `you` and exclamation marks, which are commoner in a message than in edited prose. */
  personal: number;
  /** Sentence starts and `i`s that lack their capital. */
  lostCapitals: number;
  /** Words such as `don't`, and such as `dont`. */
  typedApostrophes: number;
  lostApostrophes: number;
  apostrophe: string;
  /** It was typed with Caps Lock on. Other capitals are emphasis or a heading, and stay. */
  isShouted: boolean;
}

export interface Sentence {
  readonly passage: Passage;
  readonly prose: ProseSentence;
  /** Marks, numbers and links too. */
  readonly words: readonly Word[];
  /** Whether it has its final mark. */
  readonly ended: boolean;
  readonly foreign: boolean;
  /** The sentence reader's view of it, by the places of `words`. Absent without a reader, or for a lone word. */
  readonly reading: Reading | undefined;
}

/** People seldom make the same slip twice, so a word that the passage repeats, or the page has too, was meant. */
export const isRepeated = (key: string, { mentions, knowledge }: Passage): boolean =>
  (mentions.get(key)?.count ?? 0) > 1 || knowledge.page.mentions.get(key) !== undefined;

/** Whether `key` is a name that the passage has before this word, or more often. A name's first use gets most care. */
export function isNameInUse(key: string, word: Word, { mentions }: Passage): boolean {
  const name = word.doubtful && word.shape === 'capital' ? mentions.get(key) : undefined;
  const own = name && mentions.get(word.key);
  if (!name || !own || name === own || name.capital === 0) return false;
  return name.count === own.count ? name.start < own.start : name.count > own.count;
}

/** One word says nothing of its writer's habits. */
export const typesNoCapitals = ({ capitals, words }: Passage): boolean => capitals === 0 && words > 1;

/** The writer has typed capitals, and has left none off a sentence's start or an `I`. */
export const keepsCapitals = ({ capitals, lostCapitals }: Passage): boolean => capitals > 0 && lostCapitals === 0;

/** Whether the passage has more non-words than a slip of the finger explains. */
export const isAmongSlips = ({ nonWords, words }: Passage): boolean => nonWords > (nonWords > 1 ? 0.04 : 0.08) * words;

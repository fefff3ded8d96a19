/** A set phrase with a word misheard: `bare with us`, `baited breath`. Each is rare, so they are listed and not learned. */
import listed from '../../../../dicts/eggcorns.json' with { type: 'json' };
import type { Word } from '../../reading/word.ts';
import type { Generator } from '../generator.ts';
import { ODDS } from './odds.ts';

interface Phrase {
  /** The phrase, a token each. */
  readonly keys: readonly string[];
  /** Where the words that may be misheard start in it, and how many they are. */
  readonly offset: number;
  readonly length: number;
  readonly meant: string;
  /** `now a days` has the right letters. */
  readonly kind: 'spacing' | 'confusion';
}

const keysOf = (text: string): string[] => text.split(' ').filter(Boolean);

/** By the first of the words that may be misheard. */
type Phrases = Map<string, Phrase[]>;
const MISHEARD: Phrases = new Map();
const RIGHT: Phrases = new Map();

// An entry reads `sneak [peak>peek]`.
for (const entry of listed) {
  const [before = [], wrong = [], meant = [], after = []] = entry.split(/[[>\]]/).map(keysOf);
  const kind = wrong.join('') === meant.join('') ? 'spacing' : 'confusion';
  const add = (phrases: Phrases, middle: readonly string[]): void => {
    const keys = [...before, ...middle, ...after];
    const phrase: Phrase = { keys, offset: before.length, length: middle.length, meant: meant.join(' '), kind };
    phrases.set(middle[0]!, [...(phrases.get(middle[0]!) ?? []), phrase]);
  };
  add(MISHEARD, wrong);
  add(RIGHT, meant);
}

const standsAt = ({ keys, offset }: Phrase, at: number, words: readonly Word[]): boolean =>
  keys.every((key, i) => words[at - offset + i]?.key === key);

/** The word is the one that a listed phrase wants, however odd it looks: `toe the line`. */
export const isRightInPhrase = (at: number, words: readonly Word[]): boolean =>
  RIGHT.get(words[at]!.key)?.some((phrase) => standsAt(phrase, at, words)) ?? false;

export const eggcorns: Generator = {
  name: 'eggcorn',
  reads: 'words',
  propose({ key }, at, { words }, offer) {
    for (const phrase of MISHEARD.get(key) ?? []) {
      const { length, meant, kind } = phrase;
      if (standsAt(phrase, at, words))
        offer({ from: at, to: at + length, text: meant, kind, prior: ODDS.certain, unsure: true });
    }
  },
};

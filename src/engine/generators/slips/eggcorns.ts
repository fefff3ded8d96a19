/** A set phrase with a word misheard: `bare with us`, `baited breath`. Each is rare, so they are listed and not learned. */
import listed from '../../../../dicts/eggcorns.json' with { type: 'json' };
import type { Word } from '../../reading/word.ts';
import type { Generator } from '../generator.ts';
import { ODDS } from './odds.ts';

interface Wording {
  /** The phrase, a token each. */
  readonly keys: readonly string[];
  /** Where the words that may be misheard start in it, and how many they are. */
  readonly offset: number;
  readonly length: number;
  readonly meant: string;
}

const keysOf = (text: string): string[] => text.split(' ').filter(Boolean);

/** By the first of the words that may be misheard. */
type Wordings = Map<string, Wording[]>;
const MISHEARD: Wordings = new Map();
const RIGHT: Wordings = new Map();

// An entry reads `sneak [peak>peek]`.
for (const entry of listed) {
  const [before = [], wrong = [], meant = [], after = []] = entry.split(/[[>\]]/).map(keysOf);
  const add = (wordings: Wordings, middle: readonly string[]): void => {
    const keys = [...before, ...middle, ...after];
    const wording = { keys, offset: before.length, length: middle.length, meant: meant.join(' ') };
    wordings.set(middle[0]!, [...(wordings.get(middle[0]!) ?? []), wording]);
  };
  add(MISHEARD, wrong);
  add(RIGHT, meant);
}

const standsAt = ({ keys, offset }: Wording, at: number, words: readonly Word[]): boolean =>
  keys.every((key, i) => words[at - offset + i]?.key === key);

/** The word is the one that a listed phrase wants, however odd it looks: `toe the line`. */
export const isRightInPhrase = (at: number, words: readonly Word[]): boolean =>
  RIGHT.get(words[at]!.key)?.some((wording) => standsAt(wording, at, words)) ?? false;

export const eggcorns: Generator = {
  name: 'eggcorn',
  reads: 'words',
  propose({ key }, at, { words }, offer) {
    for (const wording of MISHEARD.get(key) ?? []) {
      const { length, meant } = wording;
      if (standsAt(wording, at, words))
        offer({ from: at, to: at + length, text: meant, kind: 'confusion', prior: ODDS.certain, unsure: true });
    }
  },
};

import type { Node, ScorerName } from '../node.ts';
import type { Sentence } from '../reading/sentence.ts';
import type { Reason } from '../types.ts';

/** Takes named values. Each note's name must have a weight in `weights.json`, and a test checks that. */
export interface Evidence {
  /** A value of about -3 to 3, which each scorer weighs in its own way and in combination with the others. */
  note(name: string, value: number | boolean): void;
  /** One of a large family, such as an edit, with one plain weight that all scorers share. */
  tag(name: string, value?: number): void;
}

export interface Feature {
  /** The evaluation switches features off by this name. */
  readonly name: string;
  /** `rule` stands for the nodes that have a prior and no scorer. */
  readonly scorers: readonly (ScorerName | 'rule')[];
  /** Set when it reads the user's data or the page. It then gives only tags, which are learned by replay. */
  readonly reason?: Reason;
  measure(node: Node, sentence: Sentence, evidence: Evidence): void;
}

export const CHANGES = ['spelling', 'spacing', 'abbreviation', 'confusion'] as const;
export const READINGS = ['keep', 'unknown', ...CHANGES] as const;

/** A count on a scale where 0 stays 0 and 20 is 1. */
export const damped = (count: number): number => Math.log1p(count) / 3;

/** Squeezes a log10 into the range of a note. Small values are halved, and none passes 3. */
export const bounded = (value: number): number => 3 * Math.tanh(value / 6);

/** `teached` for `taught` is no slip of letters, so how far apart they are says nothing. */
export const isIrregularForm = (generators: readonly string[]): boolean => generators.includes('irregular form');

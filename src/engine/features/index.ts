import { SCORERS, type Node } from '../node.ts';
import { abbreviationFactor } from './abbreviation-factor.ts';
import { apostropheHabit } from './apostrophe-habit.ts';
import { confusionSet } from './confusion-set.ts';
import { domainSignificance } from './domain-significance.ts';
import { edits } from './edits.ts';
import type { Feature } from './feature.ts';
import { famousName } from './famous-name.ts';
import { generalSignificance } from './general-significance.ts';
import { inverseRank } from './inverse-rank.ts';
import { leftBefore } from './left-before.ts';
import { letterCase } from './letter-case.ts';
import { letterPatterns } from './letter-patterns.ts';
import { likelyMisspelling } from './likely-misspelling.ts';
import { lostPossessive } from './lost-possessive.ts';
import { mentions } from './mentions.ts';
import { normalisedEditDistance } from './normalised-edit-distance.ts';
import { origin } from './origin.ts';
import { outline } from './outline.ts';
import { placeForAName } from './place-for-a-name.ts';
import { register } from './register.ts';
import { relatedness } from './relatedness.ts';
import { replacement } from './replacement.ts';
import { reuseFactor } from './reuse-factor.ts';
import { sentenceReader } from './sentence-reader.ts';
import { smallWords } from './small-words.ts';
import { sound } from './sound.ts';
import { surroundings } from './surroundings.ts';
import { tense } from './tense.ts';
import { titleCase } from './title-case.ts';
import { titleMatch } from './title-match.ts';
import { typedWord } from './typed-word.ts';
import { wordClasses } from './word-classes.ts';
import { wordCorrelation } from './word-correlation.ts';

export const FEATURES: readonly Feature[] = [
  origin,
  inverseRank,
  normalisedEditDistance,
  reuseFactor,
  abbreviationFactor,
  domainSignificance,
  generalSignificance,
  sentenceReader,
  placeForAName,
  wordClasses,
  tense,
  edits,
  sound,
  likelyMisspelling,
  outline,
  confusionSet,
  smallWords,
  lostPossessive,
  apostropheHabit,
  relatedness,
  wordCorrelation,
  leftBefore,
  titleMatch,
  mentions,
  typedWord,
  letterPatterns,
  replacement,
  famousName,
  surroundings,
  titleCase,
  register,
  letterCase,
];

const BY_SCORER = new Map(
  [...SCORERS, 'rule' as const].map((name) => [name, FEATURES.filter(({ scorers }) => scorers.includes(name))]),
);

export function featuresFor({ scorer, proposal }: Node): readonly Feature[] {
  return scorer || proposal.prior !== undefined ? BY_SCORER.get(scorer ?? 'rule')! : [];
}

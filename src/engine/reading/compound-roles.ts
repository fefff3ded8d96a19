/** `workout` is a noun and `work out` a verb. For such pairs, the neighbours can show that the typed form is right. */
import { isCapitalised, isWord, type Word } from './word.ts';

const VERB_AND_PARTICLE = / (?:up|down|in|out|back|away|off|around)$/;
const DETERMINER = /^(?:the|an?|my|your|our|their|its|his|no|any|each|every|another)$/;
const PREPOSITION = /^(?:at|on|of|for|from|with|without|during|after|before|per)$/;
/** Only a verb follows one of these. */
const ONLY_BEFORE_A_VERB = /^(?:i|we|they|can|could|will|would|must|should|please|don't|didn't|let's|.+'ll)$/;
/** After one of these a verb can stand: `the users log in`, `the way to set up`, `a shop we check out`. */
const BEFORE_A_VERB = /[^s]s$|^(?:people|children|men|women|staff|team|to|i|we|you|they|can|will|must|should)$/;

/** These are right as adverbs, and are two words only as a length of time: `for a while`, `it takes some time`. */
const ADVERB_OF_TIME = /^(?:awhile|anytime|sometime)$/;
const BEFORE_A_TIME =
  /^(?:at|for|in|after|of|from|to|be|been|quite|(?:tak|hav|giv|sav|wast)(?:e|es|ing)|took|has|had|(?:spend|need)(?:s|ed|ing)?|spent|me|him|her|us|them)$/;
const AFTER_A_TIME = /^(?:ago|back|off|to|with)$/;
const AFTER_AN_AMOUNT = /^(?:than|of|time|people|work)$/;
/** In log10 of probability. Nearly all nouns and adjectives are rarer. */
const FUNCTION_WORD = -3.1;

const mayBeNoun = (word: Word | undefined): boolean => isWord(word) && word.frequency < FUNCTION_WORD;
const mayBeVerb = ({ key, doubtful }: Word): boolean => !doubtful && !PREPOSITION.test(key) && key !== 'through';

/** In `at startup`, `the fallback`, `a good workout` and the title `Basic Setup` the word is a noun. */
function standsAsNoun(words: readonly Word[], at: number): boolean {
  const [second, first] = [words[at - 2], words[at - 1]];
  if (!isWord(first)) return false;
  if (DETERMINER.test(first.key) || PREPOSITION.test(first.key)) return true;
  if (isCapitalised(words[at]) && !BEFORE_A_VERB.test(first.key)) return true;
  return DETERMINER.test(second?.key ?? '') && !BEFORE_A_VERB.test(first.key);
}

/** Whether the word at `at`, which is `apart` as two words, stands where only the one word can. */
export function isRightAsOneWord(apart: string, words: readonly Word[], at: number): boolean {
  if (VERB_AND_PARTICLE.test(apart)) return standsAsNoun(words, at);
  const [before, { key }, next] = [words[at - 1], words[at]!, words[at + 1]];
  if (ADVERB_OF_TIME.test(key)) return !BEFORE_A_TIME.test(before?.key ?? '') && !AFTER_A_TIME.test(next?.key ?? '');
  return key === 'anymore' && !mayBeNoun(next) && !AFTER_AN_AMOUNT.test(next?.key ?? '');
}

/** The same for the two words from `at` on. */
export function isRightAsTwoWords(words: readonly Word[], at: number): boolean {
  const apart = `${words[at]!.key} ${words[at + 1]!.key}`;
  const before = words[at - 1]?.key ?? '';
  if (VERB_AND_PARTICLE.test(apart)) return ONLY_BEFORE_A_VERB.test(before) && mayBeVerb(words[at]!);
  // `any one of them` picks one out.
  if (words[at + 1]!.key === 'one') return words[at + 2]?.key === 'of';
  // `everyday` is only an adjective.
  return apart === 'every day' && !mayBeNoun(words[at + 2]) && !DETERMINER.test(before);
}

/** A dictionary word that may be meant as two: `I walk everyday`, `please backup your files`. */
import { isWord, type Word } from '../reading/word.ts';
import { COMPOUNDS } from '../text/classes.ts';
import type { Generator } from './generator.ts';

const VERB_AND_PARTICLE = / (?:up|down|in|out|back|away|off|around)$/;
const DETERMINER = /^(?:the|an?|my|your|our|their|its|his|no|every|another)$/;
const PREPOSITION = /^(?:at|on|of|for|from|with|without|during|after|before|per)$/;
/** After one of these a verb can stand: `the users log in`, `the way to set up`, `a shop we check out`. */
const BEFORE_A_VERB = /[^s]s$|^(?:people|children|men|women|staff|team|to|i|we|you|they|can|will|must|should)$/;

/** In `at startup`, `the fallback` and `a good workout` the word is a noun, and so is right as one word. */
function standsAsNoun(words: readonly Word[], at: number): boolean {
  const [second, first] = [words[at - 2], words[at - 1]];
  if (!isWord(first)) return false;
  if (DETERMINER.test(first.key) || PREPOSITION.test(first.key)) return true;
  return DETERMINER.test(second?.key ?? '') && !BEFORE_A_VERB.test(first.key);
}

export const compounds: Generator = {
  name: 'compound',
  reads: 'words',
  propose({ key }, at, { words, passage }, offer) {
    const text = COMPOUNDS.get(key);
    if (text === undefined || passage.words === 1) return;
    if (VERB_AND_PARTICLE.test(text) && standsAsNoun(words, at)) return;
    offer({ from: at, to: at + 1, text, kind: 'spacing', source: 'compound' });
  },
};

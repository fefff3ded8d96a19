/** A word that is cut off or pieced together on purpose is no slip: `pre-`, `goin'`, `'tis`, `cc'ing`. */
import { Flag } from '../data/lexicon-format.ts';
import type { Lexicon } from '../data/lexicon.ts';
import { BUILT_IN_ABBREVIATIONS } from '../text/abbreviations.ts';
import { PREFIXES } from '../text/classes.ts';
import { settle, type Word } from './word.ts';

const LOST_ITS_END = /in$|^(?:th|ol)$/;
const LOST_ITS_START = /^t(?:is|was|were|will|would)$/;
const VERB_ENDING = /'(?:ing|ed)$/;

/** The apostrophe shows where an acronym or a command ends, and its use as a verb begins. */
function isAcronymAsVerb({ key, doubtful }: Word, lexicon: Lexicon): boolean {
  if (!doubtful || !VERB_ENDING.test(key)) return false;
  const stem = key.replace(VERB_ENDING, '');
  const flags = lexicon.flags(lexicon.find(stem));
  if (!/[aeiouy]/.test(stem)) return flags !== 0;
  return (flags & (Flag.special | Flag.softwareTerm)) !== 0 && !(flags & Flag.lower);
}

export function settleParts(words: readonly Word[], lexicon: Lexicon): void {
  words.forEach((word, at) => {
    if (isAcronymAsVerb(word, lexicon)) settle(word);
    if (word.type !== 'mark') return;
    const before = words[at - 1];
    const after = words[at + 1];
    const isApostrophe = word.key === "'";
    if (before?.end === word.start && before.type !== 'mark') {
      if (word.key === '-' ? PREFIXES.includes(before.key) : isApostrophe && LOST_ITS_END.test(before.key))
        settle(before);
    } else if (isApostrophe && after?.start === word.end) {
      if (BUILT_IN_ABBREVIATIONS.has(after.key) || LOST_ITS_START.test(after.key)) settle(after);
    }
  });
}

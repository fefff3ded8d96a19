import { editDistance, isAnagram } from '../candidates/edit-distance.ts';

const HELPER = '(?:do|does|did|is|are|was|were|has|have|had|[cw]ould|should|must|ca|ai)';
const NEGATION = new RegExp(`\\b(?:not|never|cannot)\\b|n't|\\b${HELPER}'?n'?t(?:ve)?\\b`);
/** A negation that has lost its end: `wouldn`, `haven`. */
const CUT_NEGATION = new RegExp(`^(${HELPER})n$`);
/** Nearly all words that end in a consonant and `nt` are negations, so `dednt` is one too. */
const MISSPELT_NEGATION = /[dls]n'?t$/;
const NEGATING_PREFIX = /^(?:un|non|dis|anti|in|im)(?=\S{4})/;

/** Whether the fix turns `couldnt` into `could`, or `unmerged` into `merged`. */
export function dropsNegation(typed: string, meant: string): boolean {
  const negation = NEGATION.exec(typed)?.[0];
  // The letters may live on in a longer word, as those of `signi cant` do.
  if (negation) return !NEGATION.test(meant) && !(typed.includes(' ') && meant.includes(negation));
  if (CUT_NEGATION.exec(typed)?.[1] === meant) return true;
  // Jumbled letters may end so by chance: `agaisnt`.
  if (MISSPELT_NEGATION.test(typed) && !isAnagram(typed, meant)) return !NEGATION.test(meant) && !meant.endsWith('nt');
  const prefix = NEGATING_PREFIX.exec(typed)?.[0];
  // One of two equal words may go.
  if (!prefix || typed.split(/\s+/).every((word) => word === meant)) return false;
  return editDistance(typed.slice(prefix.length), meant) + 2 <= editDistance(typed, meant);
}

/** Whether the fix turns `signed` into `unsigned`. Opposites fit the same sentences, so no model can choose. */
export const addsNegatingPrefix = (typed: string, meant: string): boolean =>
  meant !== typed && meant.replace(NEGATING_PREFIX, '') === typed;

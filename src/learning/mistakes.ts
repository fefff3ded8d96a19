/** Tells which unknown words are mistakes. Frequency cannot: one writer may type `seperate` in every text. */
import { editDistance } from '../engine/candidates/edit-distance.ts';
import { BUILT_IN_ABBREVIATIONS, EMPTY_PROFILE, fold, type Token } from '../engine/index.ts';
import type { Engine, Finding, Profile } from '../engine/types.ts';

/** A word counts as a mistake when its corrections together are likelier than not. */
const LIKELY = 0.5;
/** A long word that is this few edits from a dictionary word is hardly ever another word: `reversable`. */
const NEAR_MISSES = [
  { length: 6, edits: 1 },
  { length: 10, edits: 2 },
];

/** Those of a sentence's unknown words that the engine or the user would correct. */
export function mistakesAmong(
  unknown: readonly Token[],
  sentence: readonly Token[],
  text: string,
  engine: Engine,
  profile: Profile,
): Set<Token> {
  const offset = sentence[0]?.start ?? 0;
  const findings = engine.check(text.slice(offset, sentence.at(-1)?.end), {
    // Without the site's vocabulary, or a typo that was learned once would look right from then on.
    profile: { ...profile, domain: EMPTY_PROFILE.domain },
    kinds: ['spelling', 'spacing', 'abbreviation'],
    explain: true,
  });
  return new Set(
    unknown.filter((token) => {
      const finding = findings.find(({ start, end }) => start + offset < token.end && token.start < end + offset);
      return wasCorrected(token, profile) || (finding !== undefined && corrects(finding, token));
    }),
  );
}

function wasCorrected({ key }: Token, { history }: Profile): boolean {
  return history.get(key)?.some(({ replacement, accepted }) => accepted > 0 && fold(replacement) !== key) ?? false;
}

function corrects({ kind, sure, suggestions, candidates = [] }: Finding, { key }: Token): boolean {
  // In an odd sentence, `plus` may come before `please` for `pls`, which is a chat form all the same.
  if (sure || kind === 'abbreviation' || BUILT_IN_ABBREVIATIONS.has(key)) return true;
  // `filesystem` may be a term, but `alot` and `infact` are missing spaces: one of their halves is very short.
  if (kind === 'spacing' && suggestions[0]?.split(' ').some(({ length }) => length <= 2)) return true;
  const respellings = suggestions.filter((suggestion) => !suggestion.includes(' '));
  if (respellings.some((suggestion) => isNearMiss(key, fold(suggestion)))) return true;
  const chance = candidates.reduce((sum, { probability }) => sum + probability, 0);
  return respellings[0] === suggestions[0] && chance >= LIKELY;
}

function isNearMiss(key: string, word: string): boolean {
  return (
    word !== key && NEAR_MISSES.some(({ length, edits }) => key.length >= length && editDistance(key, word) <= edits)
  );
}

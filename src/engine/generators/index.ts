import type { GeneratorSet } from '../types.ts';
import { apostrophes } from './apostrophes.ts';
import { bareOwners } from './bare-owners.ts';
import { capitals } from './capitals.ts';
import { chatForms } from './chat-forms.ts';
import { chatRules } from './chat-rules.ts';
import { codes } from './codes.ts';
import { compounds } from './compounds.ts';
import { confusions } from './confusions.ts';
import { dottedInitials } from './dotted-initials.ts';
import { droppedVowels } from './dropped-vowels.ts';
import type { Generator } from './generator.ts';
import { glued } from './glued.ts';
import { history } from './history.ts';
import { lostEndings } from './lost-endings.ts';
import { merges } from './merges.ts';
import { nearWords } from './near-words.ts';
import { ownAbbreviations } from './own-abbreviations.ts';
import { ownWords } from './own-words.ts';
import { phrases } from './phrases.ts';
import { possessives, strayApostrophes } from './possessives.ts';
import { irregularForms, regularForms } from './regular-forms.ts';
import { sharedLetters } from './shared-letters.ts';
import { shiftedSpaces } from './shifted-spaces.ts';
import { SLIP_GENERATORS } from './slips/index.ts';
import { splits } from './splits.ts';
import { strayCapitals } from './stray-capitals.ts';
import { stretched } from './stretched.ts';
import { STYLE_GENERATORS } from './style/index.ts';

/** When two propose the same replacement, the earlier one gives it its kind and case. */
const GENERATORS: readonly Generator[] = [
  ownAbbreviations,
  ...STYLE_GENERATORS,
  chatForms,
  chatRules,
  ...SLIP_GENERATORS,
  droppedVowels,
  ownWords,
  nearWords,
  phrases,
  lostEndings,
  regularForms,
  irregularForms,
  stretched,
  apostrophes,
  confusions,
  possessives,
  strayApostrophes,
  bareOwners,
  splits,
  sharedLetters,
  compounds,
  merges,
  shiftedSpaces,
  glued,
  history,
  capitals,
  codes,
  dottedInitials,
  strayCapitals,
];

/** All are called for a doubtful word, and fewer for other tokens. */
export type Generators = Readonly<Record<'settled' | 'plain' | 'all', readonly Generator[]>>;

export function generatorsFor(sets: readonly GeneratorSet[] = []): Generators {
  const all = GENERATORS.filter((generator) => generator.sets?.some((set) => sets.includes(set)) ?? true);
  return {
    settled: all.filter(({ reads }) => reads === 'tokens'),
    plain: all.filter(({ reads }) => reads !== 'doubtful'),
    all,
  };
}

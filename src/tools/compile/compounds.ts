/** How compounds are written: those that need their hyphens, and those that are right both as one word and as two. */
import { compoundHash, Flag, MAX_WORD_LENGTH, MODIFIER } from '../../engine/data/lexicon-format.ts';
import { listLines } from '../dicts.ts';
import type { WordRecord } from './word-records.ts';
import type { Synset } from './wordnet.ts';

export interface Compounds {
  /** By the hash of their letters alone, a bit for each letter that follows a hyphen, and `MODIFIER`. */
  readonly hyphenated: readonly (readonly [hash: number, cuts: number])[];
  /** The hashes of the two words with their space. */
  readonly open: readonly number[];
}

const HYPHENATED = /^[a-z]+(?:-[a-z]+)+$/;
const TWO_WORDS = /^[a-z]+ [a-z]+$/;

const cutsOf = (compound: string): number =>
  [...compound.matchAll(/-/g)].reduce((cuts, { index }, before) => cuts | (1 << (index - before)), 0);

export function compileCompounds(
  records: ReadonlyMap<string, WordRecord>,
  wordnet: ReadonlyMap<string, Synset>,
): Compounds {
  const flagsOf = (key: string): number => records.get(key)?.flags ?? 0;
  const synsets = [...wordnet.values()];
  const lemmas = new Set(synsets.flatMap((synset) => synset.lemmas));
  const nouns = new Set([...wordnet].flatMap(([id, synset]) => (id.startsWith('n') ? synset.lemmas : [])));
  const isModifier = (compound: string): boolean => lemmas.has(compound) && !nouns.has(compound);
  const isFitToOffer = (compound: string): boolean =>
    compound.length <= MAX_WORD_LENGTH &&
    compound.split('-').every((part) => flagsOf(part) && !(flagsOf(part) & (Flag.obscene | Flag.delicate)));
  const hyphenated = [...lemmas]
    .filter((lemma) => HYPHENATED.test(lemma) && !lemmas.has(lemma.replaceAll('-', ' ')))
    .concat(listLines('hyphenated.txt'))
    .filter(isFitToOffer)
    .map(
      (compound) =>
        [compoundHash(compound.replaceAll('-', '')), cutsOf(compound) | (isModifier(compound) ? MODIFIER : 0)] as const,
    );
  const open = synsets.flatMap((synset) =>
    synset.lemmas.filter((lemma) => TWO_WORDS.test(lemma) && synset.lemmas.includes(lemma.replace(' ', ''))),
  );
  return {
    hyphenated: [...new Map(hyphenated)].sort((a, b) => a[0] - b[0]),
    open: [...new Set(open.map(compoundHash))].sort((a, b) => a - b),
  };
}

import { soundOf } from '../../engine/candidates/sound.ts';
import {
  ANY_DIALECT,
  bucketOf,
  Flag,
  letterSet,
  LEXICON_FORMAT,
  Tier,
  TIERS,
  WORD_HASHES,
  wordHash,
} from '../../engine/data/lexicon-format.ts';
import { writeSections } from '../../engine/data/sections.ts';
import { COST_STEP, type Trigrams } from '../../engine/data/trigrams.ts';
import { filterOf } from '../../engine/data/word-filter.ts';
import { standInId } from '../../engine/reader/symbols.ts';
import { compileCompounds } from './compounds.ts';
import { compileConfusions } from './confusions.ts';
import { addFrequencies } from './frequencies.ts';
import { gatherWords } from './gather.ts';
import { compileHiddenSounds } from './hidden-sounds.ts';
import { compileLetterModel } from './letter-model.ts';
import { countMail } from './mail.ts';
import { forgetMisspeltNames } from './misspelt-names.ts';
import { specialistWords } from './modern-words.ts';
import { givenNamesBeside } from './personal-names.ts';
import { compilePhrases } from './phrases.ts';
import { compilePronunciations } from './pronunciations.ts';
import { compileRelatedness } from './relatedness.ts';
import { listStarts, runStarts } from './runs.ts';
import { compileWordClasses } from './word-classes.ts';
import type { WordRecord } from './word-records.ts';
import { readWordNet } from './wordnet.ts';

/** About 32,000 words are this frequent, in log10. */
const COMMON = -6.25;

function tierOf({ flags, frequency }: WordRecord): number {
  if (!(flags & (ANY_DIALECT | Flag.term)) || flags & Flag.obscene) return Tier.attested;
  return frequency >= COMMON ? Tier.common : Tier.rare;
}

const bucketOfWord = (word: WordRecord): number => bucketOf(tierOf(word), word.key.charCodeAt(0) - 97, word.key.length);

const capitalBits = (form: string): number =>
  [...form].reduce((bits, c, i) => (/[A-Z]/.test(c) ? bits | (1 << i) : bits), 0);

/** `symbols` is the sentence reader's vocabulary. */
export function compileLexicon(trigrams: Trigrams, symbols: readonly string[]): Uint8Array {
  const symbolIds = new Map(symbols.map((symbol, id) => [symbol, id]));
  const wordnet = readWordNet();
  const mail = countMail();
  const records = gatherWords([...wordnet.values()], mail);
  addFrequencies(records, trigrams);
  const givenNames = givenNamesBeside(records);
  forgetMisspeltNames(records, givenNames);

  const words = [...records.values()].sort((a, b) => bucketOfWord(a) - bucketOfWord(b) || (a.key < b.key ? -1 : 1));
  const suggestible = words.filter((word) => tierOf(word) !== Tier.attested);
  const common = words.filter((word) => tierOf(word) === Tier.common).map(({ key }) => key);
  const buckets = bucketOf(TIERS, 0, 0);
  const special = [...words.keys()].filter((entry) => words[entry]!.specialForm !== undefined);
  const sound = Uint32Array.from(suggestible, ({ key }) => soundOf(key));
  const phrases = compilePhrases(words, wordnet.values(), mail);
  const compounds = compileCompounds(records, wordnet);
  const confusions = compileConfusions(suggestible, common.length);
  const { stems, related } = compileRelatedness(common, wordnet);
  const { classOf, classFit, classNames } = compileWordClasses(words, trigrams);
  const { sounds, graphemes, graphemeCost } = compilePronunciations(suggestible);
  const hiddenSounds = compileHiddenSounds(common);
  const keysWith = (flags: number, without = 0): string[] =>
    words.filter((word) => word.flags & flags && !(word.flags & without)).map(({ key }) => key);
  const seen = (which: keyof WordRecord['seen']): Uint8Array =>
    Uint8Array.from(words, (word) =>
      Math.round(word.seen[which] * Math.min(1, 255 / Math.max(...Object.values(word.seen)))),
    );

  const tiersOfHash = new Uint8Array(WORD_HASHES);
  for (const word of words) tiersOfHash[wordHash(word.key)]! |= 1 << tierOf(word);

  return writeSections(LEXICON_FORMAT, {
    tiersOfHash,
    letters: new TextEncoder().encode(words.map(({ key }) => key).join('')),
    bucketEntry: runStarts(words.map(bucketOfWord), buckets),
    bucketLetter: runStarts(
      words.flatMap((word) => Array<number>(word.key.length).fill(bucketOfWord(word))),
      buckets,
    ),
    flags: Uint32Array.from(
      words,
      ({ flags }, entry) => flags | (phrases.firstEntries.has(entry) ? Flag.startsPhrase : 0),
    ),
    modelWord: Uint16Array.from(words, ({ modelWord }) => modelWord),
    symbol: Uint16Array.from(words, ({ key }) => symbolIds.get(key) ?? standInId(key)),
    cost: Uint8Array.from(words, ({ frequency }) => Math.round(-frequency / COST_STEP)),
    seenLower: seen('lower'),
    seenCapital: seen('capital'),
    seenSpecial: seen('special'),
    specialEntry: Uint32Array.from(special),
    specialCapitals: Uint32Array.from(special, (entry) => capitalBits(words[entry]!.specialForm!)),
    phraseKey: Uint32Array.from(phrases.table, ([hash]) => hash),
    phraseValue: Uint8Array.from(phrases.table, ([, value]) => value),
    hyphenatedKey: Uint32Array.from(compounds.hyphenated, ([hash]) => hash),
    hyphenatedCuts: Uint32Array.from(compounds.hyphenated, ([, cuts]) => cuts),
    openKey: Uint32Array.from(compounds.open),
    wordClass: classOf,
    classFit,
    classNames,
    wordLetters: compileLetterModel(keysWith(Flag.lower)),
    nameLetters: compileLetterModel(keysWith(Flag.capital | Flag.wordnetName | Flag.person, Flag.lower)),
    graphemes,
    graphemeCost,
    specialistWords: filterOf(specialistWords(records)),
    givenNames: filterOf(givenNames),
    soundsStart: listStarts(sounds),
    sounds: Uint8Array.from(sounds.flat()),
    letterSet: Uint32Array.from(suggestible, ({ key }) => letterSet(key)),
    sound,
    bySound: Uint32Array.from(suggestible.keys()).sort(
      (a, b) => sound[a]! - sound[b]! || words[b]!.frequency - words[a]!.frequency || a - b,
    ),
    confusionStart: listStarts(confusions),
    confusionEntry: Uint16Array.from(confusions.flat(), ({ entry }) => entry),
    confusionTie: Uint8Array.from(confusions.flat(), ({ tie }) => tie),
    hiddenSound: Uint32Array.from(hiddenSounds, ({ sound }) => sound),
    hiddenSoundEntry: Uint16Array.from(hiddenSounds, ({ entry }) => entry),
    stem: Uint16Array.from(stems),
    relatedStart: listStarts(related),
    relatedEntry: Uint16Array.from(related.flat(), ([entry]) => entry),
    relatedStrength: Uint8Array.from(related.flat(), ([, strength]) => strength),
  });
}

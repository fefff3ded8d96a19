/** What the word lists and its own form say for the typed word: that it is a name, an acronym or a new word. */
import { ANY_DIALECT, Flag, KNOWN_TERM } from '../data/lexicon-format.ts';
import { NO_ENTRY } from '../data/lexicon.ts';
import { NO_WORD } from '../data/trigrams.ts';
import { mayBeSlip } from '../reading/context.ts';
import { hasPrefix, hasSuffix, isTermAsVerb, isTwoWords } from '../reading/derivation.ts';
import { stemOf } from '../reading/mentions.ts';
import { keepsCapitals } from '../reading/sentence.ts';
import { FOREIGN } from '../text/classes.ts';
import { bounded, damped, READINGS, type Feature } from './feature.ts';

const SOURCES = [
  ['typed is a word', Flag.lower],
  ['typed is a dictionary name', Flag.capital],
  ['typed is an acronym or brand', Flag.special],
  ['typed is an obscure word', Flag.obscure],
  ['typed is a WordNet word', Flag.wordnetWord],
  ['typed is a WordNet name', Flag.wordnetName],
  ['typed is a person', Flag.person],
  ['typed is a company', Flag.company],
  ['typed has a pronunciation', Flag.pronounced],
  ['typed is a software term', Flag.softwareTerm],
  ['typed is a package', Flag.package],
  ['typed is counted', Flag.counted],
  ['typed is a term', Flag.term],
  ['typed is a rare name', Flag.rareName],
] as const;

const NAME_OR_ACRONYM = Flag.capital | Flag.special | Flag.person | Flag.wordnetName;

export const typedWord: Feature = {
  name: 'typed word',
  scorers: [...READINGS, 'case'],
  measure({ proposal, scorer, wording }, { words, passage, reading }, evidence) {
    const first = words[proposal.from]!;
    // Of `new zeeland`, only the word that is respelt can speak for the typed text.
    const word = scorer === 'spelling' && wording.key.startsWith(`${first.key} `) ? words[proposal.to - 1]! : first;
    const { key, entry, flags, shape, opens, frequency, modelWord, doubtful } = word;
    const { lexicon, near } = passage.knowledge;
    evidence.note('length', Math.log(key.length / 5));
    evidence.note('one letter', key.length === 1);
    evidence.note('capitalised', shape === 'capital' && !opens);
    evidence.note('opens with a capital', shape === 'capital' && opens);
    evidence.note('in capitals', shape === 'upper');
    evidence.note('doubtful', doubtful);
    evidence.note('typed frequency', (frequency + 9) / 3);
    evidence.note('typed is in the model', modelWord !== NO_WORD);
    evidence.note('typed is a specialist word', (flags & Flag.specialist) !== 0);
    evidence.note('typed is a given name', (flags & Flag.givenName) !== 0);
    evidence.note('typed is in no list', flags === 0);
    if (entry !== NO_ENTRY) {
      for (const [name, flag] of SOURCES) evidence.note(name, (flags & flag) !== 0);
      const { seenLower, seenCapital, seenSpecial } = lexicon.columns;
      evidence.note('seen in lower case', damped(seenLower[entry]!));
      evidence.note('seen with a capital', damped(seenCapital[entry]!));
      evidence.note('seen as an acronym or brand', damped(seenSpecial[entry]!));
    }
    if (!doubtful || !(scorer === 'keep' || scorer === 'unknown' || scorer === 'case')) return;
    evidence.note('no vowel', !/[aeiouy]/.test(key));
    evidence.note('stretched letters', /(.)\1\1/.test(key));
    evidence.note('repeated syllable', /(..)\1/.test(key));
    evidence.note('ends in a vowel', /[aiou]$/.test(key));
    evidence.note('has an apostrophe', key.includes("'"));
    evidence.note('foreign word', FOREIGN.has(key));
    if (scorer === 'keep' && shape === 'lower' && flags & NAME_OR_ACRONYM && !word.shouted) {
      // Left as it is, `andy` has lost a capital, which a writer who uses them seldom does.
      const isCareful = keepsCapitals(passage);
      evidence.note('lacks a capital among capitals', isCareful);
      if (isCareful)
        evidence.note('reader: fit of a name among capitals', bounded(reading?.fit(proposal.from, word.symbol) ?? 0));
    }
    if (flags & ANY_DIALECT) return;
    evidence.note('prefix and word', hasPrefix(key, lexicon));
    evidence.note('word and suffix', hasSuffix(key, lexicon) || isTermAsVerb(key, lexicon));
    evidence.note('two words in one', isTwoWords(key, lexicon));
    // The larger lists give nearly every noun a plural: `softwares`, `equipments`, `Blairs`.
    const singular = key.endsWith('s') ? lexicon.find(key.slice(0, -1)) : NO_ENTRY;
    const lead = singular === NO_ENTRY ? 0 : Math.max(0, lexicon.frequency(singular) - frequency - 1);
    if (lexicon.flags(singular) & Flag.lower) evidence.note('plural that a word lacks', lead);
    if (lexicon.flags(singular) & NAME_OR_ACRONYM) {
      evidence.note('plural that a name lacks', lead);
      evidence.note('plural of a name', 1);
    }
    const otherNumbers = [`${key}s`, key.replace(/s$/, '')].filter((other) => other !== key);
    const isTerm = (other: string): boolean => (lexicon.flags(lexicon.find(other)) & (KNOWN_TERM | Flag.obscure)) !== 0;
    evidence.note('singular or plural of a term', otherNumbers.some(isTerm));
    // `Acheiving` is a slip from an everyday word, and most names are far from one.
    const stem = stemOf(key);
    const nearest = mayBeSlip(word)
      ? near.of(stem).find((other) => ![stem, ...otherNumbers].includes(other.key))
      : undefined;
    if (nearest) evidence.note('nearness to a word', Math.max(-1, 2 - nearest.cost) * Math.min(1.5, stem.length / 7));
    if (nearest) evidence.note('commoner as a slip', bounded(near.frequencyAsSlip(stem) - frequency));
  },
};

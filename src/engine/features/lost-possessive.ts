/**
 * For a fix between a possessive and a plural or a bare noun: whether an owner stands here, and something owned follows.
 * What speaks for adding the apostrophe speaks against dropping it.
 */
import { Flag, WordClass } from '../data/lexicon-format.ts';
import { NO_ENTRY } from '../data/lexicon.ts';
import { PLURAL, POSSESSIVE, standInId, symbolOf } from '../reader/symbols.ts';
import { fitOf } from '../reading/fit.ts';
import { stemOf } from '../reading/mentions.ts';
import { isCapitalised, isWord, type Word } from '../reading/word.ts';
import { bounded, type Feature } from './feature.ts';

/** In log10 of probability. Commoner words are seldom owned. */
const FUNCTION_WORD = -2.9;
const BEFORE_ONE = /^(?:an?|each|every|another|this|one|any)$/;
const BEFORE_MANY = /^(?:these|those|many|several|few|both|all|some|two|three|four|five|most|other)$/;
const PERSONAL = /^(?:my|your|ur|his|her|our|their)$/;

/** The word that introduces the noun at `at`, past an adjective or two: the `a` of `a good friends house`. */
function determinerOf(words: readonly Word[], at: number): string {
  const before = words.slice(Math.max(0, at - 3), at);
  return before.findLast((word) => !isWord(word) || word.frequency > FUNCTION_WORD)?.key ?? '';
}

export const lostPossessive: Feature = {
  name: 'lost possessive',
  scorers: ['spelling', 'confusion'],
  measure({ typed, wording, proposal: { from } }, { words, passage, reading }, evidence) {
    const { key } = wording;
    const isLost = key.endsWith("'s");
    const [possessive, plain] = isLost ? [key, typed] : [typed, key];
    const stem = stemOf(possessive);
    if (stem === possessive || ![stem, `${stem}s`, `${stem.slice(0, -1)}ies`].includes(plain)) return;
    // `it's` and `let's` own nothing.
    if (symbolOf(possessive) !== POSSESSIVE) return;
    const { lexicon, trigrams } = passage.knowledge;
    const flags = lexicon.flags(lexicon.find(stem));
    const when = (holds: boolean | number): number => (holds ? (isLost ? 1 : -1) : 0);
    const next = words[from + 1];
    const determiner = determinerOf(words, from);
    evidence.note(isLost ? 'possessive of the typed word' : 'plural of the typed word', 1);
    evidence.note('owner is in no list', when(flags === 0));
    evidence.note('owner is a name', when(!(flags & Flag.lower)));
    evidence.note('owner is a person', when(flags & Flag.person));
    evidence.note('owner is a being', when(flags & Flag.being));
    evidence.note('owner is often one', when(lexicon.find(possessive) !== NO_ENTRY));
    evidence.note('owner is mentioned', when((passage.mentions.get(stem)?.count ?? 0) > Number(!isLost)));
    evidence.note('owner follows the', when(determiner === 'the'));
    evidence.note('owner is single', when(BEFORE_ONE.test(determiner)));
    evidence.note('owners are many', when(BEFORE_MANY.test(determiner) || words[from - 1]?.type === 'number'));
    evidence.note('owner is owned', when(PERSONAL.test(determiner)));
    // Both models know `menu items` and not `menu item's`, so what the noun itself adds must be taken off again.
    const word = words[from]!;
    const [modelWord, symbol] = isLost ? [word.modelWord, word.symbol] : [wording.modelWords[0]!, wording.symbols[0]!];
    evidence.note(
      'own fit of the owner on the left',
      when(true) * bounded(fitOf([modelWord], word, word, trigrams).left),
    );
    if (reading) {
      const own = reading.fit(from, symbol) - reading.fit(from, standInId(PLURAL));
      evidence.note('reader: own fit of the owner', when(true) * bounded(1.5 * own));
      // The reader knows possessives only as a class, so a fair match for one is the class of plurals.
      const lead = reading.fit(from, standInId(POSSESSIVE)) - reading.fit(from, standInId(PLURAL));
      evidence.note('reader: a possessive fits better than a plural', when(true) * bounded(2 * lead));
    }
    if (!isWord(next)) return;
    evidence.note('something owned follows', when(next.frequency < FUNCTION_WORD));
    evidence.note('a noun follows', when(next.flags & Flag.noun));
    evidence.note('a name follows', when(isCapitalised(next) || next.wordClass === WordClass.name));
  },
};

/**
 * The training text comes from the subjects whose words the lexicon counted, so nearly every unknown word in it is a
 * slip. Users write of other subjects. A lexicon that has forgotten some counts, rare words and names shows the
 * weights what a right word looks like when only a word list has it, or nothing does.
 */
import { ANY_DIALECT, Flag, UNCOUNTED } from '../../engine/data/lexicon-format.ts';
import { Lexicon, NO_ENTRY } from '../../engine/data/lexicon.ts';
import { COST_STEP, NO_WORD } from '../../engine/data/trigrams.ts';
import { standInId } from '../../engine/reader/symbols.ts';
import { hashOf } from './random.ts';

/** In log10 of probability: a dictionary's word or name that is rarer than this may be forgotten. */
const RARE = { word: -6.3, name: -5.5 };
/** The shares of such words that lose their place in the dictionary, and of all rare words that no list has. */
const FORGOTTEN = { fromDictionary: 0.3, altogether: 0.15 };
/** The share of given names that are forgotten. The list has about half of the names of people from elsewhere. */
const FORGOTTEN_GIVEN_NAMES = 0.6;

export class ForgetfulLexicon extends Lexicon {
  private readonly lost = new Set<number>();

  constructor(bytes: Uint8Array) {
    super(new Uint8Array(bytes));
    const { flags, cost, modelWord, symbol, seenLower, seenCapital, seenSpecial } = this.columns;
    flags.forEach((own, entry) => {
      const isListed = (own & ANY_DIALECT) !== 0;
      if (isListed && this.frequency(entry) > (own & Flag.lower ? RARE.word : RARE.name)) return;
      const key = this.key(entry);
      const draw = hashOf(key) / 2 ** 32;
      if (key.includes("'") || (isListed && draw > FORGOTTEN.fromDictionary)) return;
      flags[entry] = own & ~(ANY_DIALECT | Flag.lower | Flag.capital | Flag.special | Flag.counted | Flag.term);
      if (draw < FORGOTTEN.altogether || flags[entry] === 0) this.lost.add(entry);
      if (!(own & Flag.counted) && !isListed) return;
      symbol[entry] = standInId(key);
      seenLower[entry] = seenCapital[entry] = seenSpecial[entry] = 0;
      if (modelWord[entry] === NO_WORD) cost[entry] = Math.round(-UNCOUNTED / COST_STEP);
    });
  }

  override isGivenName(key: string): boolean {
    return hashOf(key) / 2 ** 32 > FORGOTTEN_GIVEN_NAMES && super.isGivenName(key);
  }

  override find(key: string, last?: number): number {
    const entry = super.find(key, last);
    return this.lost.has(entry) ? NO_ENTRY : entry;
  }
}

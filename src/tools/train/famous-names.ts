/**
 * The running text has few famous names, and spells them rightly. These lessons put others in their places, misspelt,
 * and little-known names that are right, since a capital alone does not tell the two apart.
 */
import { ANY_DIALECT, Flag } from '../../engine/data/lexicon-format.ts';
import { NO_ENTRY, type Lexicon } from '../../engine/data/lexicon.ts';
import type { Token } from '../../engine/index.ts';
import type { Language } from '../../engine/reading/knowledge.ts';
import { fameOf, type Fame } from '../../engine/reading/names.ts';
import { capitalise } from '../../engine/text/letter-case.ts';
import { listLines } from '../dicts.ts';
import { spellByEar } from './by-ear.ts';
import { pick, pickWeighted, type Random } from './random.ts';
import { unlabelledTokens, type Row } from './sets.ts';
import type { SlipModel } from './slip-model.ts';
import { applyErrors, reworded } from './typos.ts';

/** The share of names that give way to another of their kind. */
const REPLACED = 0.6;
/** The shares of misspellings that are by ear, and that only get a double letter or a silent `h` wrong. */
const MISSPELT = { byEar: 0.3, unheard: 0.2 };
/** The commonest misspellings got into the lists of names, so one that a list has is preferred among this many. */
const TRIES = 3;
/** In log10: a spelling that is not this much rarer than the name is a name of its own, as `Columbian` is. */
const LEAST_LEAD = 1;

/** In log10 of probability. A village whose name is a slip this common, such as `Glasgo`, is seldom what was meant. */
const COMMON_SLIP = -7.6;

const isAlone = ({ start, end }: Token, { text }: Row): boolean =>
  !/[A-Z]\w* $/.test(text.slice(0, start)) && !/^ [A-Z]/.test(text.slice(end));

export class FamousNames {
  private readonly byFame = new Map<Fame, number[]>();
  private readonly lexicon: Lexicon;
  private readonly littleKnown: readonly string[];

  constructor(
    { lexicon, near }: Language,
    private readonly model: SlipModel,
    private readonly random: Random,
  ) {
    this.lexicon = lexicon;
    this.littleKnown = listLines('rare-words.txt').filter(
      (name) => /^[A-Z][a-z]{3,}$/.test(name) && near.frequencyAsSlip(name.toLowerCase()) < COMMON_SLIP,
    );
    for (let entry = 0; entry < lexicon.suggestibleEnd; entry++) {
      const fame = fameOf(entry, lexicon.key(entry), lexicon);
      if (fame && !this.byFame.get(fame)?.push(entry)) this.byFame.set(fame, [entry]);
    }
  }

  /** The sentence with one famous name misspelt, if it has any. */
  misspelt(sentence: Row): Row | undefined {
    const { lexicon, random } = this;
    const token = this.anyIn(sentence);
    if (!token) return undefined;
    const own = lexicon.find(token.key);
    const entry = isAlone(token, sentence) && random() < REPLACED ? this.another(own) : own;
    const name = lexicon.key(entry);
    const slips = Array.from({ length: TRIES }, () => this.misspell(entry, name)).filter((typed) =>
      this.isMisspelling(typed, entry),
    );
    const typed = slips.find((each) => lexicon.find(each) !== NO_ENTRY || lexicon.isGivenName(each)) ?? slips[0];
    if (!typed) return undefined;
    const { start } = token;
    const row = reworded(sentence, [{ ...token, to: capitalise(name) }]);
    return applyErrors(row, [{ start, end: start + name.length, to: capitalise(typed), kind: 'nonword' }]);
  }

  /** The sentence with a little-known name for a famous one. */
  obscured(sentence: Row): Row | undefined {
    const token = this.anyIn(sentence);
    return token && reworded(sentence, [{ ...token, to: pick(this.littleKnown, this.random)! }]);
  }

  private anyIn(sentence: Row): Token | undefined {
    const { lexicon } = this;
    const isFamous = ({ text, key }: Token): boolean =>
      /^[A-Z][a-z]+$/.test(text) && fameOf(lexicon.find(key), key, lexicon) !== undefined;
    return pick(unlabelledTokens(sentence).filter(isFamous), this.random);
  }

  /** Rarer names are misspelt more often, so each counts by the root of its frequency. */
  private another(entry: number): number {
    const { lexicon } = this;
    const others = this.byFame.get(fameOf(entry, lexicon.key(entry), lexicon)!) ?? [];
    return pickWeighted(others, (other) => 10 ** (lexicon.frequency(other) / 2), this.random) ?? entry;
  }

  private misspell(entry: number, name: string): string {
    const draw = this.random();
    if (draw < MISSPELT.byEar) return spellByEar(entry, this.lexicon, this.random) ?? name;
    if (draw < MISSPELT.byEar + MISSPELT.unheard) return this.withUnheardSlip(this.withUnheardSlip(name, 1), 0.3);
    return this.model.slip(name, this.random);
  }

  private withUnheardSlip(name: string, chance: number): string {
    if (this.random() >= chance) return name;
    const places = [...name.matchAll(/(.)\1|(?<=[^cpst])h|(?<=[aeiou])[bcdflmnprst](?=[aeiou])/g)];
    const place = pick(places, this.random);
    if (!place) return name;
    const [letters] = place;
    const typed = letters.length > 1 ? letters.charAt(0) : letters === 'h' ? '' : letters + letters;
    return name.slice(0, place.index) + typed + name.slice(place.index + letters.length);
  }

  private isMisspelling(typed: string, entry: number): boolean {
    const { lexicon } = this;
    const own = lexicon.find(typed);
    if (own === NO_ENTRY) return true;
    const isInUse = (lexicon.flags(own) & (ANY_DIALECT | Flag.term)) !== 0;
    return !isInUse && lexicon.frequency(own) < lexicon.frequency(entry) - LEAST_LEAD;
  }
}

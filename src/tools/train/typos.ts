/**
 * Puts errors into clean text, as the MaxPaths paper does: slips of a key, splits and merges. To these we add
 * wrong real words, chat forms, regular endings on irregular words, spellings by ear, and real misspellings.
 */
import { ANY_DIALECT, Flag, MAX_WORD_LENGTH, phraseHash, Tier } from '../../engine/data/lexicon-format.ts';
import { NO_ENTRY, type Lexicon } from '../../engine/data/lexicon.ts';
import { NO_WORD, type Trigrams } from '../../engine/data/trigrams.ts';
import { BUILT_IN_ABBREVIATIONS, tokenize, type Token } from '../../engine/index.ts';
import { withHyphens } from '../../engine/reading/compounds.ts';
import type { Language } from '../../engine/reading/knowledge.ts';
import { phraseValue } from '../../engine/reading/phrases.ts';
import { COMPOUNDS, IRREGULAR } from '../../engine/text/classes.ts';
import { capitalise } from '../../engine/text/letter-case.ts';
import { spellByEar } from './by-ear.ts';
import { pick, pickWeighted, type Random } from './random.ts';
import { overlaps, unlabelledTokens, type LabelledEdit, type Row } from './sets.ts';
import type { SlipModel, WrongWord } from './slip-model.ts';

/** Only a writer who spoils more of their words than this spells by ear. */
const POOR_SPELLER = 0.06;

/** Such a writer often does not hear the ending of `walked` or `friends`. */
const LOST_ENDING = 0.15;

/** Such a writer may keep the `y` before an ending: `babys`, `cryed`. */
const ENDS_IN_CHANGED_Y = /(?<=.[^aeiou])i(?:es|ed|est|ly|ness)$/;

/** A third of the words that people cut in two are cut after such a start: `over priced`, `down hill`. */
const HEARD_AS_A_WORD = /^(?:over|under|out|up|down|mid|non|mega|multi|super|semi|anti|counter)(?=....)/;

/** Whoever takes `your` for `you're` may type that as `youre`. */
const WRONG_WORD_LOSES_APOSTROPHE = 0.4;

function group<Value>(pairs: Iterable<readonly [string, Value]>): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const [key, value] of pairs) groups.set(key, [...(groups.get(key) ?? []), value]);
  return groups;
}

/** From an irregular form to its stem with a regular ending. */
const REGULARISED = new Map([...IRREGULAR].reverse().map(([typed, form]) => [form, typed.replace(/eed$/, 'ed')]));

/** The share of a text's words that become non-words or are wrongly spaced, and the share that become other words. */
export interface Rates {
  readonly slips: number;
  readonly wrongWords: number;
  /** The share that get one more try at a slip, which is kept only if it makes a name or a rare word: `mandy`. */
  readonly lookAlikes?: number;
}

/** How many times as often a word with a capital is spoilt. Otherwise the weights would take them all for names. */
const MORE_WITH_CAPITAL = 2.5;

/** The share of a name's later uses that get a slip, where any word does. Too few would by chance. */
const SLIP_IN_REPEATED_NAME = 0.25;

/** In log10: how much likelier than chance the second word of a set phrase is, and how common both are. */
const SET_PHRASE = { fit: 1.1, frequency: -3.9 };

const inCaseOf = ({ text }: Token, typed: string): string => (/^[a-z]/.test(text) ? typed : capitalise(typed));

export class Typist {
  private readonly lexicon: Lexicon;
  private readonly trigrams: Trigrams;
  private readonly chatForms = group(
    [...BUILT_IN_ABBREVIATIONS].flatMap(([short, longs]) => longs.map((long) => [long, short] as const)),
  );
  /** Real misspellings, by their fold and the word that was meant. A text takes only those of its own fold. */
  private readonly misspellings: Map<string, string[]>;

  constructor(
    { lexicon, trigrams }: Pick<Language, 'lexicon' | 'trigrams'>,
    private readonly model: SlipModel,
    loneMisspellings: readonly Row[],
    private readonly random: Random,
  ) {
    this.lexicon = lexicon;
    this.trigrams = trigrams;
    this.misspellings = group(
      loneMisspellings.map(({ text, edits, fold }) => [`${fold} ${edits[0]?.to}`, text] as const),
    );
  }

  /** The row with errors put in, and labels for them beside its own. */
  spoil(row: Row, rates: Rates): Row {
    const tokens = tokenize(row.text);
    const isPlain = ({ text }: Token): boolean => /^[A-Za-z][a-z'’]*$/.test(text);
    const changes: LabelledEdit[] = [];
    const make = (token: Token, change: LabelledEdit | undefined): void => {
      if (!change || [...row.edits, ...changes].some((edit) => overlaps(edit, change))) return;
      const to = inCaseOf(token, change.to);
      if (to !== row.text.slice(change.start, change.end)) changes.push({ ...change, to });
    };
    const plain = tokens.filter(isPlain);
    const options = plain.map((token) => ({ token, wrongWords: this.model.wrongWordsFor(token.key) }));
    for (let left = rates.wrongWords * plain.length; this.random() < left; left--) {
      const relation = this.model.relation(this.random);
      const weightOf = (wrong: WrongWord): number => (wrong.relation === relation ? wrong.weight : 0);
      const chosen = pickWeighted(
        options,
        ({ wrongWords }) => wrongWords.reduce((sum, wrong) => sum + weightOf(wrong), 0),
        this.random,
      );
      if (!chosen) continue;
      const { token, wrongWords } = chosen;
      const { typed } = pickWeighted(wrongWords, weightOf, this.random)!;
      const to = this.random() < WRONG_WORD_LOSES_APOSTROPHE ? this.asNonWord(typed) : typed;
      make(token, { start: token.start, end: token.end, to, kind: to === typed ? 'realword' : 'nonword' });
    }
    const names = new Set<string>();
    tokens.forEach((token, at) => {
      if (!isPlain(token)) return;
      const rate = rates.slips * (/^[A-Z]/.test(token.text) && token.key.length > 4 ? MORE_WITH_CAPITAL : 1);
      const isRepeatedName = names.has(token.key);
      if (this.isName(token)) names.add(token.key);
      if (isRepeatedName && rate > 0 && this.random() < SLIP_IN_REPEATED_NAME)
        return make(token, { start: token.start, end: token.end, to: this.slip(token.key), kind: 'nonword' });
      const real = this.misspellings.get(`${row.fold} ${token.key}`);
      if (real && this.random() < 2 * rate)
        make(token, { start: token.start, end: token.end, to: pick(real, this.random)!, kind: 'nonword' });
      else
        make(
          token,
          this.spoilPhrase(tokens[at - 1], token, rate) ??
            this.dropHyphens(row.text, token, rate) ??
            this.spoilWord(token, tokens[at + 1], rate, rates.slips > POOR_SPELLER) ??
            this.makeLookAlike(token, rates.lookAlikes ?? 0),
        );
    });
    return applyErrors(row, changes);
  }

  /** The row with a slip of one key in about this share of its words, wherever that makes a non-word. */
  mistype(row: Row, share: number): Row {
    const changes = unlabelledTokens(row)
      .filter(({ text }) => /^[A-Za-z][a-z]+$/.test(text))
      .filter(({ key }) => this.random() < (this.isCommonest(key) ? share / 2 : share))
      .flatMap((token) => {
        const typed = this.slip(token.key);
        if (typed === token.key || this.isLowerCaseWord(typed)) return [];
        return { start: token.start, end: token.end, to: inCaseOf(token, typed), kind: 'nonword' };
      });
    return applyErrors(row, changes);
  }

  /** The sentence with a slip in its first word, if that happens to make a given name: `Wil you come?` */
  openWithName(sentence: Row): Row | undefined {
    const [first] = unlabelledTokens(sentence);
    if (first?.start !== 0 || !/^[A-Z][a-z]+$/.test(first.text) || !this.isLowerCaseWord(first.key)) return undefined;
    const typed = this.slip(first.key);
    if (!this.lexicon.isGivenName(typed) || this.isLowerCaseWord(typed)) return undefined;
    return applyErrors(sentence, [{ start: 0, end: first.end, to: capitalise(typed), kind: 'nonword' }]);
  }

  /** The sentence with a slip in a common word that has a capital further on: `the Stock Excahnge`. */
  mistypeCapitalised(sentence: Row): Row | undefined {
    const isCapitalised = ({ start, text, key }: Token): boolean =>
      start > 0 && /^[A-Z][a-z]{3,}$/.test(text) && this.isLowerCaseWord(key);
    const token = pick(unlabelledTokens(sentence).filter(isCapitalised), this.random);
    if (!token) return undefined;
    const real = this.misspellings.get(`${sentence.fold} ${token.key}`);
    const typed = real && this.random() < 0.5 ? pick(real, this.random)! : this.slip(token.key);
    if (this.lexicon.flags(this.lexicon.find(typed)) & ANY_DIALECT) return undefined;
    return applyErrors(sentence, [{ start: token.start, end: token.end, to: capitalise(typed), kind: 'nonword' }]);
  }

  /** The word without its apostrophe, unless that makes another word. */
  private asNonWord(word: string): string {
    const bare = word.replace("'", '');
    return this.isLowerCaseWord(bare) ? word : bare;
  }

  private isName({ text, key }: Token): boolean {
    return /^[A-Z][a-z]{3}/.test(text) && !this.isLowerCaseWord(key);
  }

  private isLowerCaseWord(key: string): boolean {
    return (this.lexicon.flags(this.lexicon.find(key)) & Flag.lower) !== 0;
  }

  private slip(word: string): string {
    return this.model.slip(word, this.random);
  }

  /** These slips are the hardest to tell, and too few come by chance. */
  private makeLookAlike({ key, start, end }: Token, rate: number): LabelledEdit | undefined {
    const { lexicon } = this;
    if (key.length < 2 || this.random() >= (this.isCommonest(key) ? rate / 4 : rate)) return undefined;
    const to = this.slip(key);
    const flags = lexicon.flags(lexicon.find(to));
    const isNameOrRare = !(flags & Flag.lower) && (flags !== 0 || lexicon.isSpecialistWord(to));
    return isNameOrRare ? { start, end, to, kind: 'nonword' } : undefined;
  }

  private isCommonest(key: string): boolean {
    return this.lexicon.frequency(this.lexicon.find(key)) > -2.8;
  }

  /** The fingers skip to a later copy of a letter: `rember`, `convience`. */
  private withoutSyllable(key: string): string | undefined {
    const skips = [...key].flatMap((letter, at) =>
      [2, 3].filter((run) => at > 1 && key[at + run] === letter).map((run) => key.slice(0, at) + key.slice(at + run)),
    );
    return pick(skips, this.random);
  }

  private withoutEnding(key: string): string {
    const { lexicon } = this;
    const entry = lexicon.find(key, Tier.common);
    return entry !== NO_ENTRY && /(?:ed|s)$/.test(key) ? lexicon.key(lexicon.columns.stem[entry]!) : key;
  }

  /** Listed phrases are too rare to meet enough slips by chance. */
  private spoilPhrase(previous: Token | undefined, { key, start, end }: Token, rate: number): LabelledEdit | undefined {
    const { lexicon, random } = this;
    const hash = [previous?.key ?? '', key].map((each) => lexicon.find(each)).reduce(phraseHash, 0);
    const isSpoilt = key.length > 3 && phraseValue(hash, lexicon) !== 0 && random() < 4 * rate;
    return isSpoilt ? { start, end, to: this.slip(key), kind: 'nonword' } : undefined;
  }

  private dropHyphens(text: string, { start }: Token, rate: number): LabelledEdit | undefined {
    const compound = /^[A-Za-z]+(?:-[a-z]+)+/.exec(text.slice(start, start + MAX_WORD_LENGTH))?.[0];
    if (!compound) return undefined;
    const joined = compound.toLowerCase().replaceAll('-', '');
    const isSpoilt = withHyphens(joined, this.lexicon) === compound.toLowerCase() && this.random() < 5 * rate;
    return isSpoilt ? { start, end: start + compound.length, to: joined, kind: 'spacing' } : undefined;
  }

  private spoilWord(
    { key, start, end }: Token,
    next: Token | undefined,
    rate: number,
    spellsByEar: boolean,
  ): LabelledEdit | undefined {
    const { random } = this;
    const chance = (share: number): boolean => random() < share * rate;
    const typed = (to: string | undefined, kind: string, until = end): LabelledEdit | undefined =>
      to === undefined ? undefined : { start, end: until, to, kind };
    const isCommonest = this.isCommonest(key);
    if (key.length > 3 && spellsByEar && chance(isCommonest ? 0.4 : 2)) {
      const said = random() < LOST_ENDING ? this.withoutEnding(key) : key;
      const heard = spellByEar(this.lexicon.find(said), this.lexicon, random);
      if (heard && !this.isLowerCaseWord(heard)) return typed(heard, 'nonword');
    }
    if (REGULARISED.has(key) && chance(isCommonest ? 0.05 : 0.3)) return typed(REGULARISED.get(key), 'nonword');
    if (spellsByEar && ENDS_IN_CHANGED_Y.test(key) && chance(1))
      return typed(
        key.replace(ENDS_IN_CHANGED_Y, (ending) => (ending === 'ies' ? 'ys' : `y${ending.slice(1)}`)),
        'nonword',
      );
    if (key.includes("'") && chance(4)) return typed(key.replace("'", ''), 'nonword');
    if (key.length > 1 && chance(isCommonest ? 0.1 : 0.4))
      return typed(key.length > 6 && random() < 0.2 ? this.slip(this.slip(key)) : this.slip(key), 'nonword');
    if (key.length > 7 && chance(0.06)) return typed(this.withoutSyllable(key), 'nonword');
    if (this.chatForms.has(key) && chance(0.12)) return typed(pick(this.chatForms.get(key)!, random), 'abbreviation');
    const prefix = HEARD_AS_A_WORD.exec(key)?.[0];
    if (prefix && this.lexicon.find(key.slice(prefix.length), Tier.common) !== NO_ENTRY && chance(1.5))
      return typed(`${prefix} ${key.slice(prefix.length)}`, 'spacing');
    if (key.length > 4 && chance(0.25)) return typed(this.cut(key), 'spacing');
    if (next?.start !== end + 1 || !/^[a-z]+$/.test(next.text)) return undefined;
    const joined = key + next.key;
    if (COMPOUNDS.has(joined) && chance(3)) return typed(joined, 'spacing', next.end);
    if (this.isSetPhrase(key, next.key)) {
      if (chance(0.6)) return typed(joined, 'spacing', next.end);
      if (key.at(-1) === next.key[0] && chance(1)) return typed(key + next.key.slice(1), 'spacing', next.end);
    }
    if (!chance(0.1)) return undefined;
    const shift = key.length + (random() < 0.5 ? -1 : 1);
    if (random() < 0.3 && shift > 0 && shift < joined.length)
      return typed(`${joined.slice(0, shift)} ${joined.slice(shift)}`, 'spacing', next.end);
    return typed(joined.length > 9 && random() < 0.25 ? this.slip(joined) : joined, 'spacing', next.end);
  }

  /** People mostly join the words that they hear as one: `alot`, `atleast`, `thankyou`. */
  private isSetPhrase(...keys: [string, string]): boolean {
    const { lexicon, trigrams } = this;
    const entries = keys.map((key) => lexicon.find(key));
    if (!entries.every((entry) => entry >= 0 && lexicon.frequency(entry) > SET_PHRASE.frequency)) return false;
    const [first = NO_WORD, second = NO_WORD] = entries.map((entry) => lexicon.columns.modelWord[entry]);
    return second !== NO_WORD && trigrams.fit(NO_WORD, first, second) > SET_PHRASE.fit;
  }

  /** People mostly cut a word where both parts are words. */
  private cut(key: string): string | undefined {
    const { lexicon, random } = this;
    const cuts = [...key].map((_, at) => [key.slice(0, at), key.slice(at)]).slice(2, -1);
    const isCommon = (part: string): boolean =>
      lexicon.frequency(lexicon.find(part, 0)) > (part.length > 3 ? -5 : -3.5);
    const parts = pick(
      cuts.filter((pair) => pair.every(isCommon)),
      random,
    );
    if (parts || random() > 0.25) return parts?.join(' ');
    const [head = '', tail = ''] = pick(cuts, random) ?? [];
    return `${head.length > 3 && random() < 0.3 ? this.slip(head) : head} ${tail}`;
  }
}

/** Makes the changes, and labels each with what stood there before. */
export function applyErrors(row: Row, changes: readonly LabelledEdit[]): Row {
  const all = [...row.edits, ...changes].sort((a, b) => a.start - b.start);
  const edits: LabelledEdit[] = [];
  let [text, copied] = ['', 0];
  for (const edit of all) {
    const there = row.text.slice(edit.start, edit.end);
    const [typed, to] = changes.includes(edit) ? [edit.to, there] : [there, edit.to];
    text += row.text.slice(copied, edit.start);
    edits.push({ start: text.length, end: text.length + typed.length, to, kind: edit.kind });
    text += typed;
    copied = edit.end;
  }
  return { text: text + row.text.slice(copied), edits, fold: row.fold };
}

/** The row with other words in these places, which are as right as the old ones. */
export function reworded(row: Row, changes: readonly Omit<LabelledEdit, 'kind'>[]): Row {
  const { text, edits, fold } = applyErrors(
    row,
    changes.map(({ start, end, to }) => ({ start, end, to, kind: 'reworded' })),
  );
  return { text, edits: edits.filter(({ kind }) => kind !== 'reworded'), fold };
}

/**
 * Puts errors into clean text, as the MaxPaths paper does: slips of a key, splits and merges. To these we add
 * confusions, chat forms, regular endings on irregular words, and spellings by ear.
 */
import { LetterTie, tieBetween } from '../../engine/candidates/alignment.ts';
import { Flag, phraseHash, Tie } from '../../engine/data/lexicon-format.ts';
import type { Lexicon } from '../../engine/data/lexicon.ts';
import { BUILT_IN_ABBREVIATIONS, tokenize, type Token } from '../../engine/index.ts';
import { phraseValue } from '../../engine/reading/phrases.ts';
import { COMPOUNDS, IRREGULAR } from '../../engine/text/classes.ts';
import { capitalise } from '../../engine/text/letter-case.ts';
import { spellByEar } from './by-ear.ts';
import { pick, type Random } from './random.ts';
import { overlaps, type LabelledEdit, type Row } from './sets.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** Only a writer who spoils more of their words than this spells by ear. */
const POOR_SPELLER = 0.06;

function group<Value>(pairs: Iterable<readonly [string, Value]>): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const [key, value] of pairs) groups.set(key, [...(groups.get(key) ?? []), value]);
  return groups;
}

/** From an irregular form to its stem with a regular ending. */
const REGULARISED = new Map([...IRREGULAR].reverse().map(([typed, form]) => [form, typed.replace(/eed$/, 'ed')]));

function slip(word: string, random: Random): string {
  const at = random() < 0.05 ? 0 : 1 + Math.floor(random() * (word.length - 1));
  const [head, letter, tail] = [word.slice(0, at), word[at]!, word.slice(at + 1)];
  const beside =
    pick(
      LETTERS.filter((other) => tieBetween(other.charCodeAt(0), word.charCodeAt(at)) & LetterTie.keys),
      random,
    ) ?? 'e';
  const swapped = head + tail.charAt(0) + letter + tail.slice(1);
  return pick(
    [
      head + tail,
      head + tail,
      head + tail,
      swapped,
      swapped,
      swapped,
      head + beside + tail,
      head + letter + beside + tail,
      head + letter + letter + tail,
    ],
    random,
  )!;
}

export class Typist {
  private readonly lexicon: Lexicon;
  private readonly random: Random;

  private readonly chatForms: Map<string, string[]>;
  private readonly confusions: Map<string, string[]>;

  constructor(lexicon: Lexicon, random: Random) {
    this.lexicon = lexicon;
    this.random = random;

    this.chatForms = group(
      [...BUILT_IN_ABBREVIATIONS].flatMap(([short, longs]) => longs.map((long) => [long, short] as const)),
    );
    this.confusions = group(this.confusedPairs());
  }

  /** The row with about `rate` of its words spoilt, and labels for them beside its own. */
  spoil(row: Row, rate: number): Row {
    const tokens = tokenize(row.text);
    const changes: LabelledEdit[] = [];
    tokens.forEach((token, at) => {
      if (!/^[A-Za-z][a-z']*$/.test(token.text) || token.start <= (changes.at(-1)?.end ?? -1) + 1) return;
      const change = this.spoilPhrase(tokens[at - 1], token, rate) ?? this.spoilWord(token, tokens[at + 1], rate);
      if (!change || row.edits.some((edit) => overlaps(edit, change))) return;
      const to = token.text === token.key ? change.to : capitalise(change.to);
      if (to !== row.text.slice(change.start, change.end)) changes.push({ ...change, to });
    });
    return applyErrors(row, changes);
  }

  /** Listed phrases are too rare to meet enough slips by chance. */
  private spoilPhrase(previous: Token | undefined, { key, start, end }: Token, rate: number): LabelledEdit | undefined {
    const { lexicon, random } = this;
    const hash = [previous?.key ?? '', key].map((each) => lexicon.find(each)).reduce(phraseHash, 0);
    const isSpoilt = key.length > 3 && phraseValue(hash, lexicon) !== 0 && random() < 10 * rate;
    return isSpoilt ? { start, end, to: slip(key, random), kind: 'nonword' } : undefined;
  }

  private spoilWord({ key, start, end }: Token, next: Token | undefined, rate: number): LabelledEdit | undefined {
    const { random } = this;
    const chance = (share: number): boolean => random() < share * rate;
    const typed = (to: string | undefined, kind: string, until = end): LabelledEdit | undefined =>
      to === undefined ? undefined : { start, end: until, to, kind };
    const isCommonest = this.lexicon.frequency(this.lexicon.find(key)) > -2.8;
    const confusions = this.confusions.get(key);
    if (key.length > 3 && rate > POOR_SPELLER && chance(isCommonest ? 0.4 : 2)) {
      const heard = spellByEar(this.lexicon.find(key), this.lexicon, random);
      if (heard && !(this.lexicon.flags(this.lexicon.find(heard)) & Flag.lower)) return typed(heard, 'nonword');
    }
    if (confusions && chance(0.5)) return typed(pick(confusions, random), 'realword');
    if (REGULARISED.has(key) && chance(isCommonest ? 0.05 : 0.3)) return typed(REGULARISED.get(key), 'nonword');
    if (key.includes("'") && chance(4)) return typed(key.replace("'", ''), 'nonword');
    if (key.length > 4 && /[^s']s$/.test(key) && chance(0.1)) return typed(`${key.slice(0, -1)}'s`, 'realword');
    if (key.length > 2 && chance(isCommonest ? 0.1 : 0.4))
      return typed(key.length > 6 && random() < 0.2 ? slip(slip(key, random), random) : slip(key, random), 'nonword');
    if (this.chatForms.has(key) && chance(0.12)) return typed(pick(this.chatForms.get(key)!, random), 'abbreviation');
    if (key.length > 4 && chance(0.25)) return typed(this.cut(key), 'spacing');
    if (next?.start !== end + 1 || !/^[a-z]+$/.test(next.text)) return undefined;
    const joined = key + next.key;
    if (COMPOUNDS.has(joined) && chance(3)) return typed(joined, 'spacing', next.end);
    if (!chance(0.1)) return undefined;
    const shift = key.length + (random() < 0.5 ? -1 : 1);
    if (random() < 0.3 && shift > 0 && shift < joined.length)
      return typed(`${joined.slice(0, shift)} ${joined.slice(shift)}`, 'spacing', next.end);
    return typed(joined.length > 9 && random() < 0.25 ? slip(joined, random) : joined, 'spacing', next.end);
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
    return `${head.length > 3 && random() < 0.3 ? slip(head, random) : head} ${tail}`;
  }

  private *confusedPairs(): Generator<[meant: string, typed: string]> {
    const { lexicon } = this;
    const { confusionStart, confusionEntry, confusionTie } = lexicon.columns;
    for (let typed = 0; typed < lexicon.commonEnd; typed++) {
      for (let i = confusionStart[typed]!; i < confusionStart[typed + 1]!; i++) {
        const isLikely =
          confusionTie[i]! & (Tie.listed | Tie.homophone) && lexicon.usualForm(typed) === lexicon.key(typed);
        if (isLikely) yield [lexicon.key(confusionEntry[i]!), lexicon.key(typed)];
      }
    }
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

/**
 * How people slip, as the labelled sets show it: which letters they drop, add, swap and replace, and how the wrong
 * real words that they type are related to the words that they meant.
 */
import { align, type Edit } from '../../engine/candidates/alignment.ts';
import { jumblesOf } from '../../engine/candidates/jumble.ts';
import { Tie } from '../../engine/data/lexicon-format.ts';
import type { Lexicon } from '../../engine/data/lexicon.ts';
import { stemOf } from '../../engine/reading/mentions.ts';
import { fold } from '../../engine/text/fold.ts';
import { pickWeighted, type Random } from './random.ts';
import type { LabelledSet } from './sets.ts';

export const RELATIONS = ['listed', 'homophone', 'nearSpelling', 'ending', 'twoEdits', 'possessive'] as const;
export type Relation = (typeof RELATIONS)[number];

export interface WrongWord {
  readonly typed: string;
  readonly relation: Relation;
  /** How likely it is, beside the others of its relation. */
  readonly weight: number;
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
/** Each edit counts as seen this many times more than it was, so that none is impossible. */
const UNSEEN = { drop: 2, swap: 1, jumble: 0.2, add: 0.15, replace: 0.15 };
/** Beside 1 for each set. The rarer relations need enough examples to be learned at all. */
const LEAST_SHARE = 0.15;
/** People slip less on a word's first letter. */
const AT_FIRST_LETTER = 0.3;
/** A slip more often ends in a familiar word, and a familiar word is less often mistyped. Powers of their frequencies. */
const FAMILIARITY = { typed: 0.3, meant: -0.55 };

function nameOf({ type, meantAt, typedAt }: Edit, meant: string, typed: string): string {
  const letter = meant.charAt(meantAt);
  if (type === 'drop')
    return `drop ${letter === meant[meantAt - 1] || letter === meant[meantAt + 1] ? 'double ' : ''}${letter}`;
  if (type === 'swap' || type === 'jumble') return `${type} ${letter}`;
  return type === 'add'
    ? `add ${typed[typedAt]} after ${typed[typedAt - 1] ?? '^'}`
    : `replace ${letter} by ${typed[typedAt]}`;
}

/** Three of three letters, and three of four. */
const JUMBLES_AT_A_LETTER = 6;

const jumblesAt = (word: string, at: number): string[] =>
  [at + 3, at + 4]
    .filter((end) => end <= word.length)
    .flatMap((end) => jumblesOf(word.slice(at, end)).map((letters) => word.slice(0, at) + letters + word.slice(end)));

const relationOf = (tie: number): Relation => RELATIONS.find((name) => name !== 'possessive' && tie & Tie[name])!;

export class SlipModel {
  private readonly edits = new Map<string, number>();
  private readonly letters = new Map<string, number>();
  private readonly shares = new Map<Relation, number>(RELATIONS.map((relation) => [relation, LEAST_SHARE]));
  private readonly wrongWords = new Map<string, WrongWord[]>();

  constructor(sets: readonly LabelledSet[], lexicon: Lexicon) {
    const slips = sets.map(({ rows }) =>
      rows.flatMap(({ text, edits }) =>
        edits.map(({ start, end, to, kind }) => ({ typed: fold(text.slice(start, end)), meant: fold(to), kind })),
      ),
    );
    for (const { typed, meant, kind } of slips.flat())
      if (kind === 'nonword' || kind === 'realword') this.countEdits(meant, typed);
    this.listWrongWords(lexicon);
    for (const ofSet of slips) {
      const relations = ofSet.flatMap(({ typed, meant, kind }) =>
        kind === 'realword' ? (this.wrongWordsFor(meant).find((each) => each.typed === typed)?.relation ?? []) : [],
      );
      // Each set counts alike, or the largest would decide.
      for (const relation of relations) this.shares.set(relation, this.shares.get(relation)! + 1 / relations.length);
    }
  }

  /** The word with one edit. */
  slip(word: string, random: Random): string {
    const slips: [string, number][] = [];
    for (let at = 0; at < word.length; at++) {
      const [head, letter, tail] = [word.slice(0, at), word.charAt(at), word.slice(at + 1)];
      const add = (typed: string, type: Edit['type'], typedAt = at): void => {
        if (typed !== word) slips.push([typed, this.rateOf({ type, meantAt: at, typedAt }, word, typed)]);
      };
      add(head + tail, 'drop');
      add(head + tail.charAt(0) + letter + tail.slice(1), 'swap');
      const jumbles = at > 0 ? jumblesAt(word, at) : [];
      const jumbleRate = this.rateOf({ type: 'jumble', meantAt: at, typedAt: at }, word, word) / JUMBLES_AT_A_LETTER;
      for (const typed of jumbles) if (typed !== word) slips.push([typed, jumbleRate]);
      for (const other of LETTERS) {
        add(head + other + tail, 'replace');
        add(head + letter + other + tail, 'add', at + 1);
      }
    }
    return pickWeighted(slips, ([, rate]) => rate, random)![0];
  }

  relation(random: Random): Relation {
    return pickWeighted([...this.shares], ([, share]) => share, random)![0];
  }

  wrongWordsFor(meant: string): readonly WrongWord[] {
    const listed = this.wrongWords.get(meant) ?? [];
    if (meant.length < 5 || !/[^su]s$/.test(meant) || /^(?:that|what|there|here)'s$/.test(meant)) return listed;
    // A lost apostrophe is far commoner than a stray one, though plurals are commoner than possessives.
    const isPossessive = meant.endsWith("'s");
    const typed = isPossessive ? meant.replace("'", '') : `${meant.slice(0, -1).replace(/ie$/, 'y')}'s`;
    const bare: WrongWord[] = isPossessive ? [{ typed: stemOf(meant), relation: 'possessive', weight: 0.5 }] : [];
    return [...listed, ...bare, { typed, relation: 'possessive', weight: isPossessive ? 1 : 0.01 }];
  }

  private countEdits(meant: string, typed: string): void {
    const found: Edit[] = [];
    align(meant, typed, found);
    if (found.length > 2) return;
    for (const letter of meant) this.letters.set(letter, (this.letters.get(letter) ?? 0) + 1);
    for (const name of found.map((edit) => nameOf(edit, meant, typed)))
      this.edits.set(name, (this.edits.get(name) ?? 0) + 1);
  }

  private rateOf(edit: Edit, meant: string, typed: string): number {
    const seen = (this.edits.get(nameOf(edit, meant, typed)) ?? 0) + UNSEEN[edit.type];
    const chances = (this.letters.get(meant.charAt(Math.min(edit.meantAt, meant.length - 1))) ?? 0) + 200;
    return (seen / chances) * (edit.meantAt === 0 ? AT_FIRST_LETTER : 1);
  }

  private listWrongWords(lexicon: Lexicon): void {
    const { confusionStart, confusionEntry, confusionTie } = lexicon.columns;
    for (let entry = 0; entry < lexicon.commonEnd; entry++) {
      const typed = lexicon.key(entry);
      if (lexicon.usualForm(entry, typed) !== typed) continue;
      for (let i = confusionStart[entry]!; i < confusionStart[entry + 1]!; i++) {
        const meant = lexicon.key(confusionEntry[i]!);
        const relation = relationOf(confusionTie[i]!);
        let weight =
          10 **
          (FAMILIARITY.typed * lexicon.frequency(entry) + FAMILIARITY.meant * lexicon.frequency(confusionEntry[i]!));
        if (relation === 'nearSpelling' || relation === 'twoEdits') {
          const found: Edit[] = [];
          align(meant, typed, found);
          for (const edit of found) weight *= this.rateOf(edit, meant, typed);
        }
        if (!this.wrongWords.get(meant)?.push({ typed, relation, weight }))
          this.wrongWords.set(meant, [{ typed, relation, weight }]);
      }
    }
  }
}

/** Counts words and their capitals in running text, for `dicts/counts.txt`. */
import { fold } from '../../engine/text/fold.ts';
import { shapeOf } from '../../engine/text/letter-case.ts';
import { withApostrophe } from '../compile/lost-apostrophes.ts';
import { isHeldOut, looksCareful, type TextFile } from '../running-text.ts';

type Case = 'lower' | 'capital' | 'special';

interface Tally extends Record<Case, number> {
  /** Paragraphs that have it, in all files and in the edited ones. */
  paragraphs: number;
  edited: number;
  /** Times that it stood alone in backticks, as the name of a program does and a misspelling does not. */
  asCode: number;
  /** The sum over the files of the root of its frequency in each. */
  roots: number;
  readonly specialForms: Map<string, number>;
}

/** A word that stands alone, so no part of an address, a path or an identifier. */
const WORD = /(?<=^|[\s("“]|[A-Za-z]-)([A-Za-z]{2,30})(?=(?:['’]s)?[.,;:!?)"”]*(?:\s|$)|-[A-Za-z])/g;
const FEWEST = { edited: 3, ofNameInChat: 6, ofDictionaryWord: 3 };
/** However often one subject writes `Swift`, that says little about `swift` elsewhere. */
const MOST_CASE_EVIDENCE = 12;
/** A word is a misspelling if one that is a single edit away is this many times as common, unless it is common too. */
const MISSPELLING = { ratio: 12, mostParagraphs: 25 };

const emptyTally = (): Tally => ({
  paragraphs: 0,
  edited: 0,
  asCode: 0,
  roots: 0,
  lower: 0,
  capital: 0,
  special: 0,
  specialForms: new Map(),
});

function tallyOf(tallies: Map<string, Tally>, key: string): Tally {
  if (!tallies.has(key)) tallies.set(key, emptyTally());
  return tallies.get(key)!;
}

function addFile({ paragraphs, isCasual }: TextFile, all: Map<string, Tally>): void {
  const own = new Map<string, Tally>();
  let words = 0;
  for (const paragraph of new Set(paragraphs)) {
    if (isHeldOut(paragraph) || (isCasual && !looksCareful(paragraph))) continue;
    for (const [, name = ''] of paragraph.matchAll(/`([a-z]{3,30})`/g)) tallyOf(all, name).asCode++;
    const prose = paragraph.replace(/`[^`]*`/g, '_');
    // A heading has no final mark, and capitals of its own.
    const isSentence = /[.!?]$/.test(prose);
    const seen = new Set<string>();
    for (const { 1: form = '', index } of prose.matchAll(WORD)) {
      words++;
      const key = fold(form);
      if (seen.has(key)) continue;
      seen.add(key);
      const tally = tallyOf(own, key);
      tally.paragraphs++;
      const shape = shapeOf(form);
      if (shape === 'lower') tally.lower++;
      else if (shape !== 'capital') {
        tally.special++;
        const { specialForms } = tallyOf(all, key);
        specialForms.set(form, (specialForms.get(form) ?? 0) + 1);
      } else if (isSentence && /[A-Za-z],? $/.test(prose.slice(Math.max(0, index - 3), index))) tally.capital++;
    }
  }
  for (const [key, tally] of own) {
    const total = tallyOf(all, key);
    total.paragraphs += tally.paragraphs;
    total.edited += isCasual ? 0 : tally.paragraphs;
    total.roots += Math.sqrt(tally.paragraphs / words);
    const cased = tally.lower + tally.capital + tally.special || 1;
    for (const each of ['lower', 'capital', 'special'] as const)
      total[each] += tally[each] * Math.min(1, MOST_CASE_EVIDENCE / cased);
  }
}

function* oneEditFrom(key: string): Generator<string> {
  for (let at = 0; at <= key.length; at++) {
    const [head, letter, tail] = [key.slice(0, at), key.charAt(at), key.slice(at + 1)];
    // A plural is another word.
    if (tail !== '' || letter !== 's') yield head + tail;
    yield head + tail.charAt(0) + letter + tail.slice(1);
    for (const other of 'abcdefghijklmnopqrstuvwxyz') yield* [head + other + tail, head + other + letter + tail];
  }
}

function isMistake(
  key: string,
  tally: Tally,
  all: ReadonlyMap<string, Tally>,
  isWord: (key: string) => boolean,
): boolean {
  if (tally.special > tally.lower + tally.capital) return false;
  const lostApostrophe = /[^s]$/.test(key) && withApostrophe(key).some(isWord);
  if (lostApostrophe) return true;
  if (tally.edited > MISSPELLING.mostParagraphs || tally.asCode >= FEWEST.edited) return false;
  return [...oneEditFrom(key)].some(
    (other) => (all.get(other)?.paragraphs ?? 0) > MISSPELLING.ratio * tally.paragraphs,
  );
}

/** The lines of `dicts/counts.txt`, whose header gives the columns. */
export function countWords(files: Iterable<TextFile>, isWord: (key: string) => boolean): string[] {
  const all = new Map<string, Tally>();
  let fileCount = 0;
  for (const file of files) {
    addFile(file, all);
    fileCount++;
  }
  const isKept = (key: string, tally: Tally): boolean => {
    if (isWord(key)) return tally.paragraphs >= FEWEST.ofDictionaryWord;
    const isName = tally.capital + tally.special >= Math.max(FEWEST.ofNameInChat, tally.lower);
    return (tally.edited >= FEWEST.edited || isName) && !isMistake(key, tally, all, isWord);
  };
  return [...all]
    .filter(([key, tally]) => isKept(key, tally))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, { roots, edited, lower, capital, special, specialForms }]) => {
      const [form = key] = special > lower + capital ? ([...specialForms].sort((a, b) => b[1] - a[1])[0] ?? []) : [];
      // Averaging roots makes a word of one subject rarer than its count says.
      const cost = -20 * Math.log10(roots / fileCount);
      return [form, ...[cost, Math.min(edited, 99), lower, capital, special].map(Math.round)].join(' ');
    });
}

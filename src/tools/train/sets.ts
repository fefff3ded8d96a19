/** Labelled text: a folder of `.jsonl` sets, a line being `{"text", "edits": [{"start", "end", "to", "kind"}]}`. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as v from 'valibot';
import { tokenize, type Span, type Token } from '../../engine/index.ts';
import { hashOf } from './random.ts';

export interface LabelledEdit extends Span {
  readonly to: string;
  /** `other` counts neither for nor against. */
  readonly kind: string;
}

export interface Row {
  readonly text: string;
  readonly edits: readonly LabelledEdit[];
  /** The part of a cross-validation that it is in. */
  readonly fold: number;
}

export interface LabelledSet {
  readonly name: string;
  /** Whether its letter case is labelled. */
  readonly cased: boolean;
  /** A set under a non-commercial licence only measures. */
  readonly mayTrain: boolean;
  readonly rows: readonly Row[];
}

export const FOLDS = 5;
/** These three come from one non-commercial corpus, and are the only ones whose case is labelled. */
const CASED = ['edited', 'lowercase', 'uppercase'];

const ROW = v.object({
  text: v.string(),
  edits: v.array(v.object({ start: v.number(), end: v.number(), to: v.string(), kind: v.string() })),
});

function parseRow(line: string, place: string): Row {
  try {
    const { text, edits } = v.parse(ROW, JSON.parse(line));
    // The same paragraph in another case must fall in the same fold.
    return { text, edits: edits.sort((a, b) => a.start - b.start), fold: hashOf(text.toLowerCase()) % FOLDS };
  } catch (error) {
    throw new Error(`${place} is no labelled text: ${(error as Error).message}`, { cause: error });
  }
}

export function readSets(folder: string): LabelledSet[] {
  const files = readdirSync(folder)
    .filter((file) => file.endsWith('.jsonl'))
    .sort();
  if (files.length === 0) throw new Error(`${folder} has no .jsonl files.`);
  return files.map((file) => {
    const name = basename(file, '.jsonl');
    const lines = readFileSync(join(folder, file), 'utf8').split('\n');
    const rows = lines.flatMap((line, i) => (line.trim() === '' ? [] : parseRow(line, `${file}, line ${i + 1},`)));
    return { name, cased: CASED.includes(name), mayTrain: !CASED.includes(name), rows };
  });
}

/** Natural errors in whole sentences, as a user would write them one text after another. */
export const isRunningText = ({ cased, rows }: LabelledSet): boolean =>
  !cased && rows.some(({ text, edits }) => edits.length > 0 && text.includes(' '));

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** The tokens that none of the row's labels touches. */
export const unlabelledTokens = ({ text, edits }: Row): Token[] =>
  tokenize(text).filter((token) => !edits.some((edit) => overlaps(edit, token)));

/** The text of `span` with these edits, which lie inside it in order, applied. */
export function rewrite(text: string, span: Span, edits: readonly (Span & { readonly to: string })[]): string {
  let result = '';
  let copied = span.start;
  for (const { start, end, to } of edits) {
    result += text.slice(copied, start) + to;
    copied = end;
  }
  return result + text.slice(copied, span.end);
}

/** Dots and commas are never judged, and case only where it is labelled. */
export function comparable(text: string, cased: boolean): string {
  const plain = text
    .replaceAll('’', "'")
    .replace(/[.,!?;:\s]+/g, ' ')
    .trim();
  return cased ? plain : plain.toLowerCase();
}

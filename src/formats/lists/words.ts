/**
 * Word lists: a word a line. That is Firefox's persdict.dat and Word's CUSTOM.DIC too. Chrome ends its list with a
 * checksum, LibreOffice and Aspell start theirs with a header, and Hunspell has a count first and flags after words.
 */
import { fold } from '../../engine/text/fold.ts';
import { LIMITS, wordProblem } from '../../protocol/index.ts';
import { type Plan, planImport } from './plan.ts';
import { type Found, ImportError, type Reading } from './reading.ts';
import { wordColumn } from './words-csv.ts';

const MAX_LINES = 2 * LIMITS.words;
const NOT_A_WORD = /^(?:checksum_v\d+ = [\da-f]+|personal_ws-[\d.]+ .*)$/i;
const isNumber = (text: string): boolean => /^\d+$/.test(text);

/** Numbers go last, since a number on the first line is the mark of a Hunspell file. */
export function writeWords(words: readonly string[]): string {
  return [...words.filter((word) => !isNumber(word)), ...words.filter(isNumber)].map((word) => `${word}\n`).join('');
}

export function readWords(text: string, fileName: string): Reading<string> {
  const lines = withoutHeader(/\.[ct]sv$/i.test(fileName) ? wordColumn(text, MAX_LINES) : linesOf(text));
  const isHunspell = hasCount(lines, fileName);
  const reading: Reading<string> = { unit: 'line', found: [], skipped: [] };
  let flagged = false;
  for (const { place, entry: line } of isHunspell ? lines.slice(1) : lines) {
    if (NOT_A_WORD.test(line.trim()) || (isHunspell && /^(?:\t|\s*[#/])/.test(line))) continue;
    const { word, flags } = isHunspell ? hunspellEntry(line) : { word: line.trim(), flags: false };
    const problem = wordProblem(word);
    flagged ||= flags;
    if (problem) reading.skipped.push({ place, text: line, reason: `word-${problem}` });
    else if (isHunspell && word.startsWith('*')) reading.skipped.push({ place, text: line, reason: 'forbidden-word' });
    else reading.found.push({ place, entry: word });
  }
  if (reading.found.length + reading.skipped.length === 0) throw new ImportError('empty');
  return flagged ? { ...reading, ignored: 'affix-flags' } : reading;
}

/** Words typed or pasted into a form, apart by spaces or commas. They are not checked here. */
export function typedWords(text: string): Reading<string> {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  return { unit: 'entry', found: words.map((entry, index) => ({ place: index + 1, entry })), skipped: [] };
}

export function planWords(reading: Reading<string>, existing: readonly string[]): Plan<string> {
  return planImport<string, string>(reading, existing, {
    limit: LIMITS.words,
    held: existing.length,
    keyOf: fold,
    settle: (entry) => ({ entry }),
    describe: (word) => word,
    same: (a, b) => a === b,
  });
}

function linesOf(text: string): Found<string>[] {
  const lines = text.split(/\r\n?|\n/, MAX_LINES + 1);
  if (lines.length > MAX_LINES) throw new ImportError('too-many', LIMITS.words);
  return lines.map((entry, index) => ({ place: index + 1, entry })).filter(({ entry }) => entry.trim() !== '');
}

/** Drops LibreOffice's header. */
function withoutHeader(lines: Found<string>[]): Found<string>[] {
  const start = lines.slice(0, 6).map(({ entry }) => entry.trim());
  if (start[0] !== 'OOoUserDict1' || !start[1]?.startsWith('lang: ')) return lines;
  if (start.includes('type: negative')) throw new ImportError('exclusion-list');
  return lines.slice(start.indexOf('---') + 1);
}

function hasCount(lines: readonly Found<string>[], fileName: string): boolean {
  if (!isNumber(lines[0]?.entry.trim() ?? '')) return false;
  return /\.dic$/i.test(fileName) || lines.some(({ entry }) => /[^\\]\/[A-Z]+\s*$/.test(entry));
}

/** `colour/SM po:noun` is `colour`, and `TCP\/IP` is `TCP/IP`. */
function hunspellEntry(line: string): { word: string; flags: boolean } {
  const [entry = ''] = line.trim().split(/\t| [a-z]{2}:/, 1);
  const [word = '', flags] = entry.split(/(?<!\\)\//, 2);
  return { word: word.replaceAll('\\/', '/').trim(), flags: Boolean(flags) };
}

/**
 * Delimited text as spreadsheets save it and as people type it: any mix of line ends, spaces around cells, and
 * quotes that are only punctuation (`6" nail`, `"Hi," she said`). Each row knows its line, for the import's report.
 */
import { ImportError } from './reading.ts';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Table {
  /** Blank rows are left out. */
  readonly rows: Row[];
  /** The first line with a quote that opens a cell and is never closed. */
  readonly openQuote: number | undefined;
}

/** As many as a spreadsheet can have. */
const MAX_COLUMNS = 16_384;
export const DELIMITERS = [',', ';', '\t', '|'];
/** How far down a header is looked for. */
export const MAX_TITLE_ROWS = 10;

/** Unquoted cells are trimmed, and every line break becomes `\n`. Stops after `maxRows`. */
export function readTable(source: string, delimiter: string, maxRows: number): Table {
  const text = source.replace(/\r\n?/g, '\n');
  const endsCell = (at: number): boolean => at >= text.length || text[at] === delimiter || text[at] === '\n';
  const skipSpaces = (at: number): number => {
    while (!endsCell(at) && /\s/.test(text.charAt(at))) at++;
    return at;
  };

  const rows: Row[] = [];
  let openQuote: number | undefined;
  let line = 1;
  let at = 0;

  const readCell = (): string => {
    const start = skipSpaces(at);
    const close = text[start] === '"' ? closingQuote(text, start) : -1;
    if (close >= 0 && endsCell(skipSpaces(close + 1))) {
      const cell = text.slice(start + 1, close).replaceAll('""', '"');
      line += cell.split('\n').length - 1;
      at = skipSpaces(close + 1);
      return cell;
    }
    while (!endsCell(at)) at++;
    if (text[start] === '"' && (close < 0 || text.slice(at, close).includes('\n'))) openQuote ??= line;
    return text.slice(start, at).trim();
  };

  while (at < text.length && rows.length < maxRows) {
    const row = { line, cells: [readCell()] };
    while (text[at++] === delimiter) {
      if (row.cells.push(readCell()) > MAX_COLUMNS) throw new ImportError('too-wide', row.line);
    }
    line++;
    if (row.cells.some((cell) => cell.trim() !== '')) rows.push(row);
  }
  return { rows, openQuote };
}

/** The first quote after `open` that is not doubled, or -1. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Comma-separated, after the byte-order mark that makes Excel read UTF-8. */
export function writeTable(rows: readonly (readonly string[])[]): string {
  const quote = (cell: string): string => `"${guardFormula(cell).replaceAll('"', '""')}"`;
  return `\ufeff${rows.map((cells) => `${cells.map(quote).join(',')}\r\n`).join('')}`;
}

/** Leading apostrophes count too, so that `'=1` gains a guard of its own and does not lose its apostrophe. */
const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** A spreadsheet takes a cell that starts with an apostrophe for text. */
function guardFormula(cell: string): string {
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

/** Takes off the apostrophe that `writeTable` put on, and no other: `'cause` stays. */
export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

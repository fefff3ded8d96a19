/**
 * Reads a table of abbreviations. Each delimiter is tried on the first rows, and the one that finds a header, or else
 * the most entries, reads the file. Without a header the columns are taken in the order of an export.
 */
import { type Abbreviation, LIMITS } from '../../protocol/index.ts';
import {
  exported,
  type Field,
  FIELDS,
  fieldsNamed,
  type Imported,
  readSite,
  record,
  toAbbreviation,
} from './abbreviation-fields.ts';
import { DELIMITERS, MAX_TITLE_ROWS, readTable, type Row, unguardFormula, writeTable } from './csv.ts';
import { ImportError, type Reading, type SkipReason } from './reading.ts';
import { declaredDelimiter } from './wrapping.ts';

const SAMPLE = { rows: 200, length: 200_000 };
/** Room for the built-in entries and a header, beside the user's own. */
const MAX_ROWS = 2 * LIMITS.abbreviations;

export function writeAbbreviationsCsv(entries: readonly Abbreviation[]): string {
  return writeTable([FIELDS, ...entries.map((entry) => FIELDS.map((field) => exported(entry, field)))]);
}

export function readAbbreviationsCsv(source: string): Reading<Imported> {
  const { text, delimiter = likeliestDelimiter(text.slice(0, SAMPLE.length)) } = declaredDelimiter(source);
  const { rows, openQuote } = readTable(text, delimiter, MAX_ROWS + 1);
  if (rows.length === 0) throw new ImportError('empty');
  if (rows.length > MAX_ROWS) throw new ImportError('too-many', LIMITS.abbreviations);
  if (openQuote) throw new ImportError('open-quote', openQuote);
  if (rows.every(({ cells }) => cells.length < 2)) throw new ImportError('one-column');
  return readRows(rows, delimiter);
}

function likeliestDelimiter(sample: string): string {
  const trials = DELIMITERS.map((delimiter) => {
    const { rows } = readTable(sample, delimiter, SAMPLE.rows);
    const { found, skipped } = readRows(rows, delimiter);
    return {
      delimiter,
      header: Number(headerOf(rows) !== undefined),
      entries: found.length + skipped.filter(({ reason }) => reason === 'extra-cells').length,
      // `ty;thanks, all` splits both ways, and the shorter short form is the right one.
      shortLength: found.reduce((sum, { entry }) => sum + entry.short.length, 0),
      splitRows: rows.filter(({ cells }) => cells.length > 1).length,
    };
  });
  trials.sort(
    (a, b) =>
      b.header - a.header || b.entries - a.entries || a.shortLength - b.shortLength || b.splitRows - a.splitRows,
  );
  return trials[0]!.delimiter;
}

function headerOf(rows: readonly Row[]): Row | undefined {
  return rows.slice(0, MAX_TITLE_ROWS + 1).find(({ cells }) => fieldsNamed(cells));
}

function readRows(rows: readonly Row[], delimiter: string): Reading<Imported> {
  const header = headerOf(rows);
  const columns = (header && fieldsNamed(header.cells)) ?? defaultColumns(rows);
  const unknown = header?.cells.filter((heading, column) => heading !== '' && !columns[column]) ?? [];
  const reading: Reading<Imported> = {
    unit: 'line',
    found: [],
    skipped: [],
    ...(unknown.length > 0 && { ignored: { columns: unknown } }),
  };
  const firstLine = (header ?? rows.find(({ cells }) => cells.filter(Boolean).length > 1))?.line ?? 0;
  const headings = header?.cells.join(delimiter);
  for (const { line, cells } of rows) {
    if (cells.join(delimiter) === headings) continue;
    const result = line < firstLine ? 'title' : readCells(cells, columns, header !== undefined);
    record(reading, line, cells.filter(Boolean).join(`${delimiter} `), result);
  }
  return reading;
}

/** A table need not start in a sheet's first column, and may have the expansions before the short forms. */
function defaultColumns(rows: readonly Row[]): (Field | undefined)[] {
  const starts = rows
    .filter(({ cells }) => cells.filter(Boolean).length > 1)
    .map(({ cells }) => cells.findIndex(Boolean));
  const margin = starts.reduce((least, start) => Math.min(least, start), starts[0] ?? 0);
  const single = (column: number): number => rows.filter(({ cells }) => /^\S+$/.test(cells[column] ?? '')).length;
  const swapped = starts.length > 1 && single(margin) * 2 < starts.length && single(margin + 1) >= starts.length;
  const [short, expansion, ...rest] = FIELDS;
  return [...new Array<undefined>(margin), ...(swapped ? [expansion, short] : [short, expansion]), ...rest];
}

/** Cells that no column accounts for usually mean an unquoted delimiter, so the expansion would be cut short. */
function readCells(
  cells: readonly string[],
  columns: readonly (Field | undefined)[],
  named: boolean,
): Imported | SkipReason {
  const cell = (field: Field): string => unguardFormula(cells[columns.indexOf(field)] ?? '');
  const result = toAbbreviation(Object.fromEntries(FIELDS.map((field) => [field, cell(field)])));
  if (typeof result === 'string' && !result.startsWith('bad-')) return result;
  const unaccounted = !named && (typeof result === 'string' || readSite(cell('site'), false) === null);
  return unaccounted || cells.slice(columns.length).some(Boolean) ? 'extra-cells' : result;
}

/** The fields of an abbreviation in a file, whether CSV columns or JSON keys, and how they are checked. */
import * as v from 'valibot';
import {
  type Abbreviation,
  type AbbreviationId,
  ALL_SITES,
  expansionProblem,
  parseSite,
  wordProblem,
} from '../../protocol/index.ts';
import { site as storableSite } from '../../protocol/schemas.ts';
import type { Reading, SkipReason } from './reading.ts';

export const FIELDS = ['short', 'expansion', 'site', 'mode', 'source'] as const;
export type Field = (typeof FIELDS)[number];
export type Fields = Partial<Record<Field, string>>;

/** An entry as a file gives it. Without a mode or a source, it keeps those of the entry that is stored already. */
export type Imported = AbbreviationId & Partial<Abbreviation>;

/** What people and other text expanders call each field, without spaces or punctuation. */
const NAMES: Record<Field, string> = {
  short: `short shortform shorttext shortcut shorthand abbreviation abbrev abbr acronym trigger keyword key term code
    from replace typed input`,
  expansion: `expansion expanded expandedform expandedtext expandsto expandto long longform longtext full fullform
    fulltext fullname meaning standsfor definition phrase replacement replacewith with to text content snippet value output`,
  site: 'site website domain host',
  mode: 'mode',
  source: 'source',
};
const FIELD_BY_NAME = new Map(FIELDS.flatMap((field) => NAMES[field].split(/\s+/).map((name) => [name, field])));

const MODES = new Map<string, Abbreviation['mode']>([
  ['suggest', 'suggest'],
  ['suggested', 'suggest'],
  ['expand', 'expand'],
  ['expandatonce', 'expand'],
  ['off', 'off'],
]);
export const SOURCES: readonly Abbreviation['source'][] = ['own', 'learned', 'looked-up', 'built-in'];

const bare = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{P}]/gu, '');

/** The field under each heading, or `undefined` unless both a short form and an expansion are named. */
export function fieldsNamed(headings: readonly string[]): (Field | undefined)[] | undefined {
  const names = headings.map(bare).map((name) => (FIELD_BY_NAME.has(name) ? name : name.replace(/s$/, '')));
  // Of two headings for one field, the name listed first wins: `Code, Abbreviation, Meaning`.
  const columns = new Map<number, Field>();
  for (const [name, field] of FIELD_BY_NAME) {
    const column = names.indexOf(name);
    if (column >= 0 && ![...columns.values()].includes(field)) columns.set(column, field);
  }
  const fields = headings.map((_, column) => columns.get(column));
  return fields.includes('short') && fields.includes('expansion') ? fields : undefined;
}

/** A bare word would pass for a host, but in a file it is far likelier a note or a category. */
export function readSite(cell: string, named: boolean): string | null {
  if (/^(?:|\*|all|any|all sites|everywhere)$/i.test(cell.trim())) return ALL_SITES;
  const site = parseSite(cell);
  if (!v.is(storableSite, site)) return null;
  return named || /\.[a-z]{2}|^(?:localhost|file:\/\/|[\d.]{7,})$/.test(site) ? site : null;
}

/** A field as it is exported. A host that is really called `all` must not come back as all sites. */
export function exported(entry: Abbreviation, field: Field): string {
  const mistakable = field === 'site' && entry.site !== ALL_SITES && readSite(entry.site, true) === ALL_SITES;
  return mistakable ? `https://${entry.site}` : entry[field];
}

export function toAbbreviation(fields: Fields): Imported | SkipReason {
  const short = (fields.short ?? '').trim();
  const expansion = (fields.expansion ?? '').replace(/\r\n?/g, '\n');
  const problems = [wordProblem(short), expansionProblem(expansion)] as const;
  if (problems[0]) return `short-${problems[0]}`;
  if (problems[1]) return `expansion-${problems[1]}`;
  // JSON can spell half a character, which no exported file could hold.
  if (/\p{Cs}/u.test(`${short} ${expansion}`)) return 'not-text';
  const site = readSite(fields.site ?? '', true);
  if (site === null) return 'bad-site';
  const mode = MODES.get(bare(fields.mode ?? ''));
  if (!mode && fields.mode?.trim()) return 'bad-mode';
  const source = SOURCES.find((known) => bare(known) === bare(fields.source ?? ''));
  return { short, expansion, site, mode, source };
}

/** Files an entry, or the reason that there is none, under its place. */
export function record(reading: Reading<Imported>, place: number, text: string, result: Imported | SkipReason): void {
  if (typeof result === 'string') reading.skipped.push({ place, text, reason: result });
  else reading.found.push({ place, entry: result });
}

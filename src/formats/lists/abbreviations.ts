import { fold } from '../../engine/text/fold.ts';
import { type Abbreviation, type AbbreviationId, LIMITS } from '../../protocol/index.ts';
import type { Imported } from './abbreviation-fields.ts';
import { readAbbreviationsCsv } from './abbreviations-csv.ts';
import { readAbbreviationsJson } from './abbreviations-json.ts';
import { type Plan, planImport } from './plan.ts';
import type { Reading } from './reading.ts';
import { withoutFence } from './wrapping.ts';

/** Equal for two entries that the store holds as one. */
export function abbreviationKey({ short, site, expansion }: AbbreviationId): string {
  return `${fold(short)} ${site} ${expansion}`;
}

/** Whether an export holds the entry: every installation has the built-in ones, unless their mode was changed. */
export function isPersonal({ source, mode }: Abbreviation): boolean {
  return source !== 'built-in' || mode !== 'suggest';
}

export function readAbbreviations(source: string, fileName: string): Reading<Imported> {
  const text = withoutFence(source);
  const isJson = /\.json$/i.test(fileName) || /^\s*(?:\{\s*["}]|\[\s*[[\]{])/.test(text);
  return isJson ? readAbbreviationsJson(text) : readAbbreviationsCsv(text);
}

export function planAbbreviations(reading: Reading<Imported>, existing: readonly Abbreviation[]): Plan<Abbreviation> {
  return planImport<Imported, Abbreviation>(reading, existing, {
    limit: LIMITS.abbreviations,
    held: existing.filter(isPersonal).length,
    keyOf: abbreviationKey,
    describe: ({ short, expansion }) => `${short} → ${expansion}`,
    same: (a, b) => a.short === b.short && a.mode === b.mode && a.source === b.source,
    settle(entry, before) {
      const mode = entry.mode ?? (before?.mode === 'expand' ? 'expand' : 'suggest');
      if (before?.source === 'built-in' && (entry.source !== 'own' || mode === 'off'))
        return { entry: { ...before, mode } };
      if (mode === 'off') return { reason: 'not-built-in' };
      // What was built in when the file was written may not be now.
      const source = entry.source === undefined || entry.source === 'built-in' ? 'own' : entry.source;
      return { entry: { ...entry, mode, source } };
    },
  });
}

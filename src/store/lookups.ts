import { fold } from '../engine/index.ts';
import { ALL_SITES } from '../protocol/index.ts';
import { addMissing } from './abbreviations.ts';
import type { Database } from './database.ts';

/** The answer that this term got before, which may be empty. */
export async function cachedLookup(database: Database, term: string): Promise<string[] | undefined> {
  return (await database.read(['lookups'], (tx) => tx.objectStore('lookups').get(fold(term))))?.expansions;
}

export function saveLookup(database: Database, term: string, expansions: string[]): Promise<void> {
  return database.write(['lookups', 'abbreviations'], async (tx) => {
    await tx.objectStore('lookups').put({ term: fold(term), expansions });
    await addMissing(
      tx,
      expansions.map((expansion) => ({
        short: term,
        expansion,
        site: ALL_SITES,
        source: 'looked-up',
        mode: 'suggest',
      })),
    );
  });
}

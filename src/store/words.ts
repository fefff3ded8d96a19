import { EMPTY_PROFILE, fold } from '../engine/index.ts';
import { LIMITS } from '../protocol/index.ts';
import type { Database } from './database.ts';
import { LimitError } from './errors.ts';
import { ONLY } from './schema.ts';

/** The user's dictionary, from folded word to the word as it was added. */
export async function getWords(database: Database): Promise<ReadonlyMap<string, string>> {
  return (await database.cachedOne('words', ONLY)) ?? EMPTY_PROFILE.words;
}

export function changeWords(database: Database, remove: readonly string[], add: readonly string[]): Promise<void> {
  return database.write(['words'], async (tx) => {
    const store = tx.objectStore('words');
    const words = (await store.get(ONLY)) ?? new Map<string, string>();
    for (const word of remove) words.delete(fold(word));
    for (const word of add) words.set(fold(word), word);
    if (words.size > LIMITS.words) throw new LimitError('words');
    await store.put(words, ONLY);
  });
}

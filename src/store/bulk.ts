import { unwrap } from 'idb';
import type { Row, StoreName, Transaction } from './schema.ts';

/** Queues many rows without a promise for each, which is quicker. One that fails aborts the transaction. */
export function putAll<Name extends StoreName>(
  tx: Transaction<'readwrite'>,
  name: Name,
  rows: Iterable<Row<Name>>,
): void {
  const store = unwrap(tx).objectStore(name);
  for (const row of rows) store.put(row);
}

export function deleteAll(tx: Transaction<'readwrite'>, name: StoreName, keys: Iterable<IDBValidKey>): void {
  const store = unwrap(tx).objectStore(name);
  for (const key of keys) store.delete(key);
}

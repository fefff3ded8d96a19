import browser from 'webextension-polyfill';
import type { Failure } from '../protocol/index.ts';
import type { StorageError } from '../store/errors.ts';
import { explain } from './failures.ts';

const KEY = 'storageFailure';

/** Remembers that the storage failed, until a write succeeds. It is kept in session memory, to outlive the worker. */
export class Health {
  #failure = browser.storage.session.get(KEY).then((stored) => (stored[KEY] ?? null) as Failure | null);

  storageFailure(): Promise<Failure | null> {
    return this.#failure;
  }

  observe(error: StorageError | null): void {
    const failure = error && explain(error);
    this.#failure = this.#failure.then(async (before) => {
      if (before?.code !== failure?.code) await browser.storage.session.set({ [KEY]: failure });
      return failure;
    });
  }
}

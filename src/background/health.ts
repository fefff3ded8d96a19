import browser from 'webextension-polyfill';
import type { Failure } from '../protocol/index.ts';
import type { Access } from '../store/database.ts';
import type { StorageError } from '../store/errors.ts';
import { explain } from './failures.ts';

const KEY = 'storageTrouble';

interface Trouble {
  readonly failure: Failure;
  readonly access: Access;
}

/** Remembers that the storage failed, until it works again. It is kept in session memory, to outlive the worker. */
export class Health {
  #trouble = browser.storage.session.get(KEY).then((stored) => (stored[KEY] ?? null) as Trouble | null);

  async storageFailure(): Promise<Failure | null> {
    return (await this.#trouble)?.failure ?? null;
  }

  observe(access: Access, error: StorageError | null): void {
    this.#trouble = this.#trouble.then(async (before) => {
      // A full disk can still be read.
      if (!error && access === 'read' && before?.access === 'write') return before;
      const trouble = error && { failure: explain(error), access };
      // Session memory may be full of a draft. The user is then told for as long as this worker runs.
      if (before ?? trouble) await Promise.allSettled([browser.storage.session.set({ [KEY]: trouble })]);
      return trouble;
    });
  }
}

import type { Extension } from '../support/index.ts';

/** Keeps the running worker's next write to this store from ever ending. `reached` resolves when it is under way. */
export async function holdWrite(extension: Extension, store: string) {
  const worker = await extension.worker();
  const held = await worker.evaluateHandle((name) => {
    const { promise, resolve } = Promise.withResolvers();
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...row) {
      const request = put.apply(this, row);
      const hold = () => {
        this.count().onsuccess = hold;
        resolve(true);
      };
      if (this.name === name) request.addEventListener('success', hold);
      return request;
    };
    return { promise };
  }, store);
  return { reached: () => held.evaluate(({ promise }) => promise) };
}

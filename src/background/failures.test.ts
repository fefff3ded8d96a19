import { openDB } from 'idb';
import { expect, test, vi } from 'vitest';
import { ModelError } from '../engine/model-files.ts';
import { DATABASE_NAME, DATABASE_VERSION } from '../store/schema.ts';
import { browser } from './testing/browser.ts';
import { choice, startWorker } from './testing/worker.ts';

const problems = async ({ page }) => (await page('status')).problems.map(({ code }) => code);
const failing = (name) => () => {
  throw new DOMException('Refused', name);
};

test('with the storage full, checking goes on, and the user is told until a write succeeds', async () => {
  const worker = startWorker();
  await worker.tab()('addWord', { word: 'zorbaflex' });
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(failing('QuotaExceededError'));
  await expect(worker.tab()('feedback', choice('teh', 'the'))).rejects.toMatchObject({ code: 'storage-full' });
  expect(browser.action.setBadgeText).toHaveBeenLastCalledWith({ tabId: 1, text: '!' });
  expect(await worker.fixes('The zorbaflex pakage came.')).toEqual(['package']);

  const woken = startWorker();
  expect(await problems(woken)).toEqual(['storage-full']);
  put.mockRestore();
  await woken.tab()('feedback', choice('teh', 'the'));
  expect(await problems(woken)).toEqual([]);
});

test('with the storage unavailable, checking goes on, and recovers with it', async () => {
  await startWorker().tab()('addWord', { word: 'zorbaflex' });
  const open = vi.spyOn(indexedDB, 'open').mockImplementation(failing('UnknownError'));
  const worker = startWorker();
  expect(await worker.tab()('siteState')).toMatchObject({ enabled: true });
  expect(await worker.fixes('The pakage came.')).toEqual(['package']);
  expect(await problems(worker)).toEqual(['storage-unavailable']);
  open.mockRestore();
  expect(await worker.fixes('We use zorbaflex.')).toEqual([]);
  expect(await problems(worker)).toEqual([]);
});

test('a newer database is refused untouched', async () => {
  const newer = await openDB(DATABASE_NAME, DATABASE_VERSION + 1, {
    upgrade: (database) => void database.createObjectStore('words').put('kept', 'key'),
  });
  const worker = startWorker();
  await expect(worker.page('deleteEverything')).rejects.toMatchObject({ code: 'newer-database' });
  expect(await worker.fixes('The pakage came.')).toEqual(['package']);
  expect(await problems(worker)).toEqual(['newer-database']);
  expect(await newer.getAll('words')).toEqual(['kept']);
});

test('a damaged model names the remedy, and the data can still be backed up', async () => {
  const worker = startWorker({ load: () => Promise.reject(new ModelError('trigrams.bin', 'is cut short')) });
  await expect(worker.fixes('Hello.')).rejects.toMatchObject({
    code: 'damaged-model',
    message: expect.stringMatching(/reinstall/i),
  });
  expect(await problems(worker)).toEqual(['damaged-model']);
  expect((await worker.page('exportBackup')).text).toContain('tidytype-backup');
});

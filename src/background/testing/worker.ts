import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { beforeEach, vi } from 'vitest';
import { RequestError } from '../../protocol/index.ts';
import { loadCompiledEngine } from '../../tools/load-engine.ts';
import { browser } from './browser.ts';

vi.doMock('webextension-polyfill', () => ({ default: browser }));
const { createHandlers } = await import('../handlers/index.ts');
const { answer } = await import('../router.ts');
const { createServices } = await import('../services.ts');

const engine = loadCompiledEngine();

beforeEach(async () => {
  vi.restoreAllMocks();
  vi.clearAllMocks();
  globalThis.indexedDB = new IDBFactory();
  await browser.storage.session.clear();
});

/** A worker on the test's database. Starting another is what waking a stopped one does. */
export function startWorker({ load = async () => engine, service = { url: 'data:,', timeout: 5000 } } = {}) {
  const services = createServices(load);
  const handlers = createHandlers(services, service);
  const from =
    (caller) =>
    async (type, payload = {}) => {
      const result = await answer(handlers, { type, payload }, caller);
      if (!result.ok) throw new RequestError(result.error.code, result.error.message);
      return result.reply;
    };
  const tab = (site = 'a.test', incognito = false) => from({ isPage: false, site, tabId: 1, incognito });
  return {
    services,
    handlers,
    answer: (message) => answer(handlers, message, { isPage: true, site: '', tabId: 2, incognito: false }),
    page: from({ isPage: true, site: '', tabId: 2, incognito: false }),
    popup: from({ isPage: true, site: '', tabId: undefined, incognito: undefined }),
    tab,
    /** The first suggestion of each finding. */
    async fixes(sentence, site = 'a.test') {
      const { findings } = await tab(site)('check', { sentences: [sentence], context: '' });
      return findings[0].map(({ suggestions }) => suggestions[0]);
    },
  };
}

export const own = (short, expansion, more = {}) => ({
  short,
  expansion,
  site: '',
  source: 'own',
  mode: 'suggest',
  ...more,
});
export const choice = (typed, replacement, outcome = 'accepted') => ({ typed, replacement, kind: 'spelling', outcome });
export const ALL_HISTORY = { query: '', offset: 0, limit: 100 };

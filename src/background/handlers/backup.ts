import * as v from 'valibot';
import browser from 'webextension-polyfill';
import { readBackup, writeBackup } from '../../formats/backup.ts';
import { LIMITS } from '../../protocol/index.ts';
import { deleteEverything, exportBackup, restoreBackup } from '../../store/backup.ts';
import { listSites } from '../../store/sites.ts';
import { forPages } from '../handler.ts';
import { nothing, text } from '../schemas.ts';
import type { Services } from '../services.ts';
import { showSwitched } from '../tabs.ts';
import { confirmed, type PageHandlers } from './changes.ts';

export function backupHandlers({
  database,
}: Services): PageHandlers<'exportBackup' | 'restoreBackup' | 'deleteEverything'> {
  async function sitesOff(): Promise<string[]> {
    return (await listSites(database)).filter(({ settings }) => !settings.enabled).map(({ site }) => site);
  }

  /** Replacing all data may switch any site on or off, and its tabs' icons follow. */
  async function replaceAll(replace: () => Promise<void>): Promise<void> {
    const before = await sitesOff();
    await replace();
    const after = await sitesOff();
    await Promise.all([...new Set([...before, ...after])].map((site) => showSwitched(site, !after.includes(site))));
  }

  return {
    exportBackup: forPages(nothing, async () => ({ text: writeBackup(await exportBackup(database)) })),

    restoreBackup: forPages(
      v.strictObject({ text: text(LIMITS.backupBytes), dryRun: v.boolean() }),
      async (payload) => {
        const backup = readBackup(payload.text);
        if (!payload.dryRun) await confirmed(replaceAll(() => restoreBackup(database, backup)));
        const { abbreviations, words, history, sites } = backup;
        return {
          abbreviations: abbreviations.length,
          words: words.length,
          history: history.length,
          sites: sites.length,
        };
      },
    ),

    deleteEverything: forPages(nothing, async () => {
      await confirmed(replaceAll(() => deleteEverything(database)));
      // The clean-up view keeps its draft there.
      await Promise.all([browser.storage.local.clear(), browser.storage.session.clear()]);
      return null;
    }),
  };
}

/** What the worker does to open tabs. */
import browser from 'webextension-polyfill';
import { type Notice, siteOf } from '../protocol/index.ts';
import { showInToolbar } from './toolbar.ts';

const CHANGED: Notice = { notice: 'changed' };

/** Has open tabs check their fields again. Waits for none of them: one that is frozen would never answer. */
export async function announceChange(): Promise<void> {
  for (const { id } of await browser.tabs.query({ discarded: false })) {
    if (id !== undefined) browser.tabs.sendMessage(id, CHANGED).catch(unreachableTab);
  }
}

/** Sets the icon of a site's tabs at once, also where no field is in use. */
export async function showSwitched(site: string, enabled: boolean): Promise<void> {
  const tabs = (await browser.tabs.query({})).filter(({ url }) => siteOf(url ?? '') === site);
  await Promise.all(tabs.map(({ id }) => showInToolbar(id, enabled ? { count: 0 } : { off: true })));
}

export async function activeSite(): Promise<string | null> {
  const [tab] = await browser.tabs.query({ active: true, lastFocusedWindow: true });
  return siteOf(tab?.url ?? '');
}

/** Chromium leaves open tabs with no script after an install, and with an orphan after an update. */
export async function injectIntoOpenTabs(): Promise<void> {
  const files = browser.runtime.getManifest().content_scripts?.flatMap(({ js }) => js ?? []) ?? [];
  for (const { id, url } of await browser.tabs.query({ discarded: false })) {
    if (id === undefined || siteOf(url ?? '') === null) continue;
    browser.scripting.executeScript({ target: { tabId: id, allFrames: true }, files }).catch(unreachableTab);
  }
}

function unreachableTab(): void {
  // The browser's own pages and its store take no scripts, and a tab may close at any time.
}

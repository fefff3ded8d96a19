/** What the worker does to open tabs. */
import browser from 'webextension-polyfill';
import { type Notice, siteOf } from '../protocol/index.ts';

const CHANGED: Notice = { notice: 'changed' };

/** Has one tab check its fields again. Does not wait for it: one that is frozen would never answer. */
export function announceTo(tabId: number | undefined): void {
  if (tabId !== undefined) browser.tabs.sendMessage(tabId, CHANGED).catch(unreachableTab);
}

export async function announceChange(): Promise<void> {
  for (const { id } of await browser.tabs.query({ discarded: false })) announceTo(id);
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

import browser from 'webextension-polyfill';
import { type Failure, siteOf } from '../protocol/index.ts';
import type { Caller } from './caller.ts';

export type ToolbarState = { readonly off: true } | { readonly count: number } | { readonly failure: Failure };

const COLOURS = { count: '#0b7a75', off: '#6b7280', failure: '#b42318' };
const LARGEST_COUNT = 99;

/**
 * Sets the icon of a tab that is on this site. The browser resets an icon when its tab goes to another page, which may
 * happen while the worker wakes or at any point here.
 */
export async function showInToolbar(
  { tabId, site }: Pick<Caller, 'tabId' | 'site'>,
  state: ToolbarState,
): Promise<void> {
  if (tabId === undefined || (await hasLeft(tabId, site))) return;
  await paint(tabId, state);
  if (await hasLeft(tabId, site)) await paint(tabId, { count: 0 });
}

async function hasLeft(tabId: number, site: string): Promise<boolean> {
  const tab = await browser.tabs.get(tabId).catch(() => undefined);
  return (siteOf(tab?.url ?? '') ?? site) !== site;
}

async function paint(tabId: number, state: ToolbarState): Promise<void> {
  const { text, color, title } = look(state);
  const icon = 'off' in state ? 'off' : 'on';
  const { action } = browser;
  // These fail only when the tab has closed.
  await Promise.allSettled([
    action.setBadgeText({ tabId, text }),
    action.setBadgeBackgroundColor({ tabId, color }),
    action.setTitle({ tabId, title }),
    action.setIcon({ tabId, path: { 16: `/icons/${icon}-16.png`, 32: `/icons/${icon}-32.png` } }),
  ]);
}

function look(state: ToolbarState): { text: string; color: string; title: string } {
  const { i18n } = browser;
  if ('failure' in state) return { text: '!', color: COLOURS.failure, title: state.failure.message };
  if ('off' in state) {
    return { text: i18n.getMessage('worker_badgeOff'), color: COLOURS.off, title: i18n.getMessage('worker_titleOff') };
  }
  if (state.count === 0) return { text: '', color: COLOURS.count, title: i18n.getMessage('appName') };
  return {
    text: state.count > LARGEST_COUNT ? `${LARGEST_COUNT}+` : String(state.count),
    color: COLOURS.count,
    title: i18n.getMessage('worker_titleCount', String(state.count)),
  };
}

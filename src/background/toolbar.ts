import browser from 'webextension-polyfill';
import type { Failure } from '../protocol/index.ts';

export type ToolbarState = { readonly off: true } | { readonly count: number } | { readonly failure: Failure };

const COLOURS = { count: '#0b7a75', off: '#6b7280', failure: '#b42318' };
const LARGEST_COUNT = 99;

/** Sets one tab's icon. The browser resets it when the tab goes to another page. */
export async function showInToolbar(tabId: number | undefined, state: ToolbarState): Promise<void> {
  if (tabId === undefined) return;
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

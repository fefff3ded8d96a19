import browser, { type Menus, type Tabs } from 'webextension-polyfill';
import { openInTab } from './cleanup-handover.ts';

const MENU_ID = 'clean-up';

/** The context-menu item that sends a selection to the full-tab view. */
export function registerCleanupMenu(): void {
  browser.runtime.onInstalled.addListener(() => void createMenu());
  // Firefox forgets the item when the extension is switched off and on.
  browser.runtime.onStartup.addListener(() => void createMenu());
  browser.contextMenus.onClicked.addListener((click, tab) => {
    if (click.menuItemId === MENU_ID) void sendSelection(click, tab);
  });
}

async function createMenu(): Promise<void> {
  await browser.contextMenus.removeAll();
  const item: Menus.CreateCreatePropertiesType = {
    id: MENU_ID,
    title: browser.i18n.getMessage('cleanupMenu'),
    contexts: ['selection'],
  };
  // Both events may fire at one start. Reading the second one's "duplicate" error marks it as handled.
  browser.contextMenus.create(item, () => void browser.runtime.lastError);
}

async function sendSelection(click: Menus.OnClickData, tab: Tabs.Tab | undefined): Promise<void> {
  const content = (await exactSelection(tab?.id, click.frameId ?? 0)) || (click.selectionText ?? '');
  await openInTab({ content, private: tab?.incognito ?? false });
}

/** The click's own copy of the selection has lost its line breaks, and may be cut short. */
async function exactSelection(tabId: number | undefined, frameId: number): Promise<string> {
  if (tabId === undefined) return '';
  try {
    const target = { tabId, frameIds: [frameId] };
    const [answer] = await browser.scripting.executeScript({ target, func: readSelection });
    return typeof answer?.result === 'string' ? answer.result : '';
  } catch {
    // The browser's own pages and its PDF viewer take no scripts.
    return '';
  }
}

/** Runs in the page. */
function readSelection(): string {
  const field = document.activeElement;
  if (field instanceof HTMLTextAreaElement) return field.value.slice(field.selectionStart, field.selectionEnd);
  return getSelection()?.toString() ?? '';
}

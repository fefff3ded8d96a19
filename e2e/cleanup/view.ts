import type { Page } from '@playwright/test';
import { expect, type Extension } from '../support/index.ts';

/** The clean-up view, as its user works it. */
export class View {
  constructor(readonly page: Page) {}

  static async open(extension: Extension, where: 'popup' | 'tab' = 'popup') {
    const page = await extension.open('popup', where === 'tab' ? '?tab' : '');
    if (where === 'popup') await page.setViewportSize({ width: 496, height: 590 });
    return new View(page);
  }

  /** The tab that `action` makes the worker open. */
  static async openedBy(extension: Extension, action: () => Promise<unknown>) {
    const [page] = await Promise.all([extension.context.waitForEvent('page'), action()]);
    return new View(page);
  }

  get box() {
    return this.page.getByRole('textbox', { name: 'Your text' });
  }

  get status() {
    return this.page.locator('.status');
  }

  get alert() {
    return this.page.getByRole('alert');
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** The marked change of what was typed. Its name ends in its state. */
  mark(typed: string) {
    return this.page.locator(`.mark[aria-label^=${JSON.stringify(typed)}]`).first();
  }

  switch(name: string) {
    return this.page.getByRole('switch', { name });
  }

  /** Through the real clipboard. */
  async paste(text: string) {
    await this.box.click();
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  async checked() {
    await expect(this.status).toContainText(/accepted|Nothing to change/, { timeout: 60_000 });
  }

  /** What "Copy" puts on the clipboard. */
  async copied() {
    await this.button(/^Cop(y|ied)$/).click();
    await expect(this.button('Copied')).toBeVisible();
    await this.page.evaluate(() => {
      const take = (event: ClipboardEvent) => {
        event.preventDefault();
        event.stopPropagation();
        Object.assign(window, { pasted: event.clipboardData?.getData('text/plain') });
      };
      addEventListener('paste', take, { once: true, capture: true });
    });
    await this.page.keyboard.press('ControlOrMeta+v');
    return this.page.evaluate(() => Reflect.get(window, 'pasted') as string);
  }

  storedDraft() {
    return this.page.evaluate(async () => (await chrome.storage.session.get('cleanupDraft')).cleanupDraft?.text);
  }
}

/** Browsers let no test open a context menu, so this raises the event that a click on the item would. */
export async function chooseMenuItem(extension: Extension, click: object, tab: object = {}) {
  const worker = await extension.worker();
  await worker.evaluate(
    async ([details, overrides]) => {
      const [active] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
      // This rejects unless the item is in the menu.
      await chrome.contextMenus.update('clean-up', {});
      chrome.contextMenus.onClicked.dispatch({ menuItemId: 'clean-up', ...details }, { ...active, ...overrides });
    },
    [click, tab],
  );
}

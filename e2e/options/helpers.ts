import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { expect } from '../support/index.ts';

export const own = (short: string, expansion: string, rest = {}) => ({
  short,
  expansion,
  site: '',
  mode: 'suggest',
  source: 'own',
  ...rest,
});

/** Asks the worker directly, to set up data or to see what was really stored. */
export async function ask(page: Page, type: string, payload = {}) {
  const answer = await page.evaluate((message) => chrome.runtime.sendMessage(message), { type, payload });
  expect(answer.error).toBeUndefined();
  return answer.reply;
}

export async function ownAbbreviations(page: Page) {
  return (await ask(page, 'listAbbreviations')).filter(({ source }) => source !== 'built-in');
}

export const button = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true });
export const field = (scope: Page | Locator, name: string) => scope.getByRole('textbox', { name, exact: true });
export const row = (page: Page, name: string) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) });
export const toast = (page: Page) => page.locator('.toast');

export async function goTo(page: Page, section: string) {
  await page.getByRole('link', { name: section }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(section);
}

export async function chooseFiles(opener: Locator, files: Record<string, string | Buffer>) {
  const [chooser] = await Promise.all([opener.page().waitForEvent('filechooser'), opener.click()]);
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) })),
  );
}

/** Clicks, and returns the saved file in the shape that `chooseFiles` takes. */
export async function saveFile(opener: Locator) {
  const [download] = await Promise.all([opener.page().waitForEvent('download'), opener.click()]);
  return { [download.suggestedFilename()]: await readFile(await download.path()) };
}

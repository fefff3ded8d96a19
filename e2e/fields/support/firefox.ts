import { resolve } from 'node:path';
import { expect } from '@playwright/test';
import { type Browser, type Frame, type KeyInput, launch, type Page } from 'puppeteer-core';
import { findFirefox } from '../../../src/tools/launch/find-browser.js';
import { Overlay } from './overlay.ts';

export async function launchFirefox(): Promise<Browser> {
  const executablePath = findFirefox();
  if (!executablePath) throw new Error('No Firefox was found. Run "npm test" once, or set TIDYTYPE_FIREFOX.');
  const browser = await launch({ browser: 'firefox', executablePath });
  await browser.installExtension(resolve('dist/firefox'));
  return browser;
}

/** Asks the worker from the practice page, which the install has opened. */
export async function askWorker(browser: Browser, type: string, payload: object): Promise<void> {
  const ask = async (page: Page) =>
    page.evaluate(
      async (message) => location.protocol === 'moz-extension:' && (await chrome.runtime.sendMessage(message)).ok,
      { type, payload },
    );
  // Puppeteer is not told the address of an extension's page.
  await expect(async () => expect(await Promise.all((await browser.pages()).map(ask))).toContain(true)).toPass();
}

/** Presses keys written as in `Control+z`. */
export async function press({ keyboard }: Page, keys: string): Promise<void> {
  const each = keys.split('+') as KeyInput[];
  for (const key of each) await keyboard.down(key);
  for (const key of each.reverse()) await keyboard.up(key);
}

/** WebDriver BiDi hands out closed shadow roots, which Puppeteer has no call for. */
export function overlayIn(page: Page, frame: Frame): Overlay {
  const call = async (functionDeclaration: string, more: object) => {
    const command = { functionDeclaration, target: { context: frame._id }, awaitPromise: false, ...more };
    const { result } = await page.browser().connection.send('script.callFunction', command);
    if (result.type !== 'success') throw new Error(result.exceptionDetails.text);
    return result.result.value;
  };
  return new Overlay({
    async probe(probe) {
      const hosts = await call(`() => [...document.querySelectorAll('[data-tidytype]')]`, {
        serializationOptions: { includeShadowTree: 'all' },
      });
      const roots = hosts.map(({ value }) => ({ sharedId: value.shadowRoot.sharedId }));
      return JSON.parse(await call(`(...roots) => JSON.stringify(roots.flatMap(${probe}))`, { arguments: roots }));
    },
    async click({ x, y }) {
      const corner = await (await frame.frameElement())?.boundingBox();
      await page.mouse.click(x + (corner?.x ?? 0), y + (corner?.y ?? 0));
    },
  });
}

import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, Extension, test as base } from '../../support/index.ts';
import { Background } from './background.ts';
import { type Overlay, overlayOf } from './overlay.ts';
import { htmlPage } from './pages.ts';

export { expect, overlayOf };
export { POLLING } from './overlay.ts';

interface Fixtures {
  background: Background;
  overlay: Overlay;
  /** Goes to a page with this body, on `localhost`. */
  show(body: string, headers?: Record<string, string>): Promise<void>;
}

/** These tests share one browser. Each has a new tab, and starts with none of the user's data. */
export const test = base.extend<Fixtures, { shared: { extension: Extension; background: Background } }>({
  shared: [
    async ({ headless }, use) => {
      const profile = await mkdtemp(join(tmpdir(), 'tidytype-'));
      const extension = new Extension('dist/chromium', profile, { headless, viewport: { width: 800, height: 600 } });
      await extension.start();
      await use({ extension, background: await Background.open(extension) });
      await extension.context.close();
      await rm(profile, { recursive: true, force: true, maxRetries: 3 });
    },
    { scope: 'worker' },
  ],
  extension: ({ shared }, use) => use(shared.extension),
  background: ({ shared }, use) => use(shared.background),

  page: async ({ extension, background }, use) => {
    const page = await extension.context.newPage();
    await background.ask('deleteEverything', {});
    await background.forgetHeard();
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    await use(page);
    await page.close();
    expect(errors).toEqual([]);
  },
  overlay: ({ page }, use) => use(overlayOf(page)),
  show: ({ page, server }, use) =>
    use(async (body, headers) => void (await page.goto(server.serve('/', htmlPage(body), headers)))),
});

/** Clicks into a field and types. */
export async function typeInto(page: Page, selector: string, text: string): Promise<void> {
  await page.locator(selector).click();
  await page.keyboard.type(text);
}

/** Waits for two paints, by when what an event set off has been drawn. */
export async function painted(page: Page): Promise<void> {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

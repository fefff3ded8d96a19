import { resolve } from 'node:path';
import { type BrowserContext, chromium, expect, type Page } from '@playwright/test';
import { findChromium } from './find-browser.js';

export type LaunchOptions = NonNullable<Parameters<typeof chromium.launchPersistentContext>[1]>;

/** Sends every `*.test` and `*.localhost` name to this machine, and resolves no other. */
export const LOOPBACK_ONLY: readonly string[] = [
  '--no-proxy-server',
  '--host-resolver-rules=MAP *.test 127.0.0.1, MAP *localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Starts Chromium with the unpacked extension loaded. An empty `profile` means a temporary one. */
export async function launchChromium(
  extension: string,
  profile: string,
  options: LaunchOptions = {},
): Promise<{ context: BrowserContext; origin: string }> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('No Chromium was found. Run "npm test" once, or set TIDYTYPE_CHROMIUM.');
  const folder = resolve(extension);
  const context = await chromium.launchPersistentContext(profile, {
    executablePath,
    ...options,
    args: [`--disable-extensions-except=${folder}`, `--load-extension=${folder}`, ...(options.args ?? [])],
  });
  try {
    const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'));
    return { context, origin: `chrome-extension://${new URL(worker.url()).host}` };
  } catch (cause) {
    await context.close();
    throw new Error(`${executablePath} did not load the extension in ${folder}.`, { cause });
  }
}

/** Waits for the practice page, which a first install opens. Loading from the command line is one every time. */
export async function welcomePage(context: BrowserContext, origin: string): Promise<Page> {
  const find = (): Page | undefined =>
    context.pages().find((page) => page.url() === `${origin}/src/practice/index.html`);
  await expect.poll(find, { message: 'A first install opens the practice page', timeout: 30_000 }).toBeDefined();
  return find()!;
}

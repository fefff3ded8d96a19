import type { Page } from '@playwright/test';
import type { Message, Payload, Reply, RequestType } from '../../../src/protocol/index.ts';
import type { Extension } from '../../support/index.ts';

/** The worker, as a page of the extension has it: that may ask for anything, and overhears what fields send. */
export class Background {
  private constructor(private readonly page: Page) {}

  static async open(extension: Extension): Promise<Background> {
    const page = await extension.visit(`${extension.origin}/manifest.json`);
    await page.evaluate(() => {
      window.heard = [];
      chrome.runtime.onMessage.addListener((message) => void (message.type && window.heard.push(message)));
    });
    return new Background(page);
  }

  async ask<Type extends RequestType>(type: Type, payload: Payload<Type>): Promise<Reply<Type>> {
    const answer = await this.page.evaluate((message) => chrome.runtime.sendMessage(message), { type, payload });
    if (!answer.ok) throw new Error(answer.error.message);
    return answer.reply;
  }

  heard(): Promise<Message[]> {
    return this.page.evaluate(() => window.heard);
  }

  async payloads<Type extends RequestType>(type: Type): Promise<Payload<Type>[]> {
    return (await this.heard()).filter((message) => message.type === type).map(({ payload }) => payload);
  }

  async sentences(): Promise<string[]> {
    return (await this.payloads('check')).flatMap(({ sentences }) => sentences);
  }

  async forgetHeard(): Promise<void> {
    await this.page.evaluate(() => (window.heard = []));
  }

  async badge(page: Page): Promise<string> {
    return this.page.evaluate((tabId) => chrome.action.getBadgeText({ tabId }), await this.tabOf(page));
  }

  /** The browser's own zoom, for this tab alone. */
  async zoom(page: Page, factor: number): Promise<void> {
    await this.page.evaluate(
      async ([tabId, zoom]) => {
        await chrome.tabs.setZoomSettings(tabId, { scope: 'per-tab' });
        await chrome.tabs.setZoom(tabId, zoom);
      },
      [await this.tabOf(page), factor],
    );
  }

  private tabOf(page: Page): Promise<number> {
    return this.page.evaluate(
      async (url) => (await chrome.tabs.query({})).find((tab) => tab.url === url).id,
      page.url(),
    );
  }
}

import type { Page } from '@playwright/test';
import { Background } from '../fields/support/background.ts';
import { overlayOf } from '../fields/support/overlay.ts';
import { htmlPage, TEXTAREA } from '../fields/support/pages.ts';
import { expect, type Extension, type PageServer, test as base } from '../support/index.ts';

export { expect };

/** Ends a text with a slip that any profile underlines, which shows that the words before it were checked. */
const WITNESS = 'becuase';

/** A tab with a textarea. */
export class Writer {
  readonly overlay;

  constructor(readonly page: Page) {
    this.overlay = overlayOf(page);
  }

  get field() {
    return this.page.locator('#field');
  }

  /** Starts a new text on a fresh page. */
  async type(text: string): Promise<void> {
    await this.page.reload();
    await this.page.bringToFront();
    await this.field.click();
    await this.page.keyboard.type(text);
  }

  /** Types a text and leaves the field, which finishes it. */
  async finish(text: string): Promise<void> {
    await this.type(text);
    await this.field.blur();
  }

  async underlined(text: string): Promise<string[]> {
    await this.type(`${text} It is ${WITNESS} of that. `);
    await expect.poll(() => this.overlay.words()).toContain(WITNESS);
    return (await this.overlay.words()).filter((word) => word !== WITNESS);
  }

  /** Types a text, and opens the card on one of its words. */
  async suggestions(text: string, word: string): Promise<string[]> {
    await this.underlined(text);
    const { items } = await this.overlay.open(word);
    return items.filter(({ role }) => role === 'option').map(({ name }) => name);
  }
}

/** One person's browser, and the sites that they write on. */
export class User {
  background!: Background;

  constructor(
    readonly extension: Extension,
    readonly server: PageServer,
  ) {}

  static async of(extension: Extension, server: PageServer): Promise<User> {
    const user = new User(extension, server);
    await user.reconnect();
    server.serve('/', htmlPage(TEXTAREA));
    return user;
  }

  ask: Background['ask'] = (type, payload) => this.background.ask(type, payload);

  async visit(site: string, path = '/'): Promise<Writer> {
    return new Writer(await this.extension.visit(this.server.url(path, site)));
  }

  async restart(): Promise<void> {
    await this.extension.restart();
    await this.reconnect();
  }

  /** Needed whenever the extension has been loaded anew. */
  async reconnect(): Promise<void> {
    this.background = await Background.open(this.extension);
  }

  /** Finishes each text on the site, and waits until it is stored. */
  async write(site: string, texts: string[]): Promise<void> {
    const writer = await this.visit(site);
    const stored = async () => (await this.ask('listSites', {})).find((summary) => summary.site === site)?.texts ?? 0;
    for (const text of texts) {
      const before = await stored();
      await writer.finish(text);
      await expect.poll(stored).toBe(before + 1);
    }
    await writer.page.close();
  }

  async history() {
    return (await this.ask('listHistory', { query: '', offset: 0, limit: 100 })).entries;
  }

  /** All that is stored, as the text of a backup. */
  async stored(): Promise<string> {
    return (await this.ask('exportBackup', {})).text;
  }
}

export const test = base.extend<{ user: User }>({
  user: async ({ extension, server }, use) => use(await User.of(extension, server)),
});

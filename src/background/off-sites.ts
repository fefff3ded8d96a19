/** Keeps the icon grey in the tabs of sites that are switched off, also where no field is in use. */
import browser, { type Tabs } from 'webextension-polyfill';
import { siteOf } from '../protocol/index.ts';
import type { Database } from '../store/database.ts';
import { orElse } from '../store/errors.ts';
import { listSites } from '../store/sites.ts';
import { showInToolbar } from './toolbar.ts';

export class OffSites {
  readonly #database: Database;
  #sites: Promise<ReadonlySet<string>>;

  /** Must run as the worker starts, or the page load that woke it is missed. */
  constructor(database: Database) {
    this.#database = database;
    browser.tabs.onUpdated.addListener(this.#onUpdated);
    this.#sites = this.#read();
  }

  /** Call after any change that may have switched a site. */
  async refresh(): Promise<void> {
    const [before, after] = await Promise.all([this.#sites, (this.#sites = this.#read())]);
    const tabs = await browser.tabs.query({});
    await Promise.all(
      tabs.map(async ({ id, url }) => {
        const site = siteOf(url ?? '') ?? '';
        if (before.has(site) !== after.has(site))
          await showInToolbar({ tabId: id, site }, after.has(site) ? { off: true } : { count: 0 });
      }),
    );
  }

  /** The browser resets a tab's icon with each new page. */
  readonly #onUpdated = (tabId: number, { status }: Tabs.OnUpdatedChangeInfoType, { url }: Tabs.Tab): void => {
    if (status === undefined) return;
    const site = siteOf(url ?? '') ?? '';
    void this.#sites.then((sites) => (sites.has(site) ? showInToolbar({ tabId, site }, { off: true }) : undefined));
  };

  async #read(): Promise<ReadonlySet<string>> {
    const sites = (await orElse(listSites(this.#database), [])).filter(({ settings }) => !settings.enabled);
    // Listening wakes the worker for every page that loads, so it is done only while it can matter.
    if (sites.length > 0) browser.tabs.onUpdated.addListener(this.#onUpdated);
    else browser.tabs.onUpdated.removeListener(this.#onUpdated);
    return new Set(sites.map(({ site }) => site));
  }
}

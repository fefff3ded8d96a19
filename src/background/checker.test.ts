import { expect, test } from 'vitest';
import { browser } from './testing/browser.ts';
import { own, startWorker } from './testing/worker.ts';

test('an abbreviation takes effect at once, and so do its edit and its deletion', async () => {
  const { page, fixes } = startWorker();
  const before = await fixes('Send the zqr today.');
  await page('changeAbbreviations', { remove: [], put: [own('ZQR', 'quarterly report')] });
  expect(await fixes('Send the zqr today.')).toEqual(['quarterly report']);
  expect(browser.tabs.sendMessage).toHaveBeenCalledWith(1, { notice: 'changed' });
  await page('changeAbbreviations', { remove: [own('zqr', 'quarterly report')], put: [own('zqr', 'yearly report')] });
  expect(await fixes('Send the zqr today.')).toEqual(['yearly report']);
  await page('changeAbbreviations', { remove: [own('zqr', 'yearly report')], put: [] });
  expect(await fixes('Send the zqr today.')).toEqual(before);
});

test("one site's abbreviation is unknown to another", async () => {
  const { page, fixes } = startWorker();
  await page('changeAbbreviations', { remove: [], put: [own('zqr', 'quarterly report', { site: 'a.test' })] });
  expect(await fixes('Send the zqr today.')).toEqual(['quarterly report']);
  expect(await fixes('Send the zqr today.', 'b.test')).not.toContain('quarterly report');
});

test('a built-in abbreviation can be switched off, and is listed once', async () => {
  const { page, fixes } = startWorker();
  const off = own('pls', 'please', { source: 'built-in', mode: 'off' });
  await page('changeAbbreviations', { remove: [], put: [off] });
  expect(await fixes('Call me pls.')).not.toContain('please');
  expect((await page('listAbbreviations')).filter(({ short }) => short === 'pls')).toEqual([off]);
  await page('changeAbbreviations', { remove: [off], put: [] });
  expect(await fixes('Call me pls.')).toEqual(['please']);
});

test('the names of object properties are just words', async () => {
  const { page, tab, fixes } = startWorker();
  await tab()('addWord', { word: '__proto__' });
  await page('changeAbbreviations', { remove: [], put: [own('constructor', 'builder')] });
  expect(await page('listWords')).toEqual(['__proto__']);
  expect(await fixes('The constructor runs.')).toEqual(['builder']);
});

test('an added word is no longer underlined, also by the next worker', async () => {
  const { tab, fixes } = startWorker();
  expect(await fixes('We use zorbaflex.')).toHaveLength(1);
  await tab()('addWord', { word: 'zorbaflex' });
  expect(await fixes('We use zorbaflex.')).toEqual([]);
  expect(await startWorker().fixes('We use zorbaflex.')).toEqual([]);
});

test('dialect, kinds and tone reach the engine', async () => {
  const { page, fixes } = startWorker();
  expect(await fixes('We organise it.')).toEqual([]);
  await page('changeSettings', { dialect: 'en-US' });
  expect(await fixes('We organise it.')).toEqual(['organize']);
  await page('changeSettings', { disabledKinds: ['spelling'] });
  expect(await fixes('The pakage came, pls come.')).toEqual(['please']);
  await page('changeSite', { site: 'a.test', changes: { tone: 'casual' } });
  expect(await fixes('The pakage came, pls come.')).toEqual([]);
});

test("a site's autocorrect setting outranks the general one", async () => {
  const { page, tab } = startWorker();
  await page('changeSettings', { autocorrect: true });
  await page('changeSite', { site: 'a.test', changes: { autocorrect: false } });
  expect(await tab('a.test')('siteState')).toMatchObject({ autocorrect: false });
  expect(await tab('b.test')('siteState')).toMatchObject({ autocorrect: true });
});

test('the toolbar shows the count, and a site that is off gets no findings', async () => {
  const { tab, fixes } = startWorker();
  for (const count of [3, 120, 0]) await tab()('showCount', { count });
  await tab()('turnOffSite');
  await tab()('showCount', { count: 0 });
  expect(browser.action.setBadgeText.mock.calls.map(([{ text }]) => text)).toEqual(['3', '99+', '', 'off', 'off']);
  expect(await fixes('The pakage came.')).toEqual([]);
});

test('a count does not stay on the icon of a tab that has gone to another site', async () => {
  const { tab } = startWorker();
  const badges = () => browser.action.setBadgeText.mock.calls.map(([{ text }]) => text);
  const [here, elsewhere] = [{ url: 'https://a.test/' }, { url: 'https://b.test/' }];
  browser.tabs.get.mockResolvedValueOnce(elsewhere);
  await tab('a.test')('showCount', { count: 3 });
  expect(badges()).toEqual([]);

  browser.tabs.get.mockResolvedValueOnce(here).mockResolvedValueOnce(elsewhere);
  await tab('a.test')('showCount', { count: 3 });
  expect(badges()).toEqual(['3', '']);
});

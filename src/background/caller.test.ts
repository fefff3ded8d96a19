import { expect, test } from 'vitest';
import { identify } from './caller.ts';

const ROOT = 'chrome-extension://abc/';
const tab = { id: 7, url: 'https://www.top.test/page', incognito: false };

test.each([
  ['a top frame', { url: 'https://top.test/', frameId: 0, tab }, 'top.test'],
  ['a frame of another site', { url: 'https://widget.test/', frameId: 3, tab }, 'top.test'],
  ['a blank frame', { url: 'about:blank', frameId: 3, tab }, 'top.test'],
  ['a blank window', { url: 'about:blank', origin: 'https://opener.test', frameId: 0, tab }, 'opener.test'],
  ['a page that the tab has left', { url: 'https://old.test/', frameId: 0, tab }, 'old.test'],
  ['a frame that the tab has left', { url: 'https://old.test/', frameId: 3, tab, documentLifecycle: 'cached' }, ''],
])('%s', (_, sender, site) => {
  expect(identify(sender, ROOT)).toMatchObject({ site, isPage: false });
});

test.each([
  [{ url: `${ROOT}src/options/index.html`, origin: 'chrome-extension://abc' }, true],
  [{ url: `${ROOT}src/popup/index.html` }, true],
  [{ url: `${ROOT}src/options/index.html`, origin: 'https://top.test' }, false],
  [{ url: `https://top.test/${ROOT}` }, false],
  [{ url: 'chrome-extension://abcd/page.html' }, false],
  [{}, false],
])('%j is one of our pages: %s', (sender, isPage) => {
  expect(identify(sender, ROOT).isPage).toBe(isPage);
});

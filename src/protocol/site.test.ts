import { expect, test } from 'vitest';
import { LOCAL_FILES, parseSite, siteOf } from './site.ts';

test.each([
  ['https://www.example.com:8080/a?b#c', 'example.com'],
  ['http://mail.example.com./', 'mail.example.com'],
  ['https://www.com/', 'www.com'],
  ['https://user:secret@example.com/', 'example.com'],
  ['http://[::1]:3000/', '[::1]'],
  ['blob:https://example.com/1234', 'example.com'],
  ['file:///home/notes.html', LOCAL_FILES],
  ['chrome://settings', null],
  ['about:blank', null],
  ['blob:null/1234', null],
  ['', null],
])('the site of %s is %s', (address, site) => {
  expect(siteOf(address)).toBe(site);
  if (site) expect(parseSite(site)).toBe(site);
});

test.each([
  [' Example.COM ', 'example.com'],
  ['www.example.com/some page', 'example.com'],
  ['localhost:3000', 'localhost'],
  ['bücher.example', 'xn--bcher-kva.example'],
  ['two words', null],
  ['*.example.com', null],
  ['', null],
])('typing "%s" names %s', (typed, site) => {
  expect(parseSite(typed)).toBe(site);
});

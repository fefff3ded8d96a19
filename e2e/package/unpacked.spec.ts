import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { zipPath } from '../../src/tools/build/zip.ts';
import { overlayOf } from '../fields/support/overlay.ts';
import { expect, test as base } from '../support/index.ts';

const test = base.extend({
  extensionFolder: async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), 'tidytype-zip-'));
    for (const [path, content] of Object.entries(unzipSync(await readFile(zipPath('chromium'))))) {
      await mkdir(dirname(join(folder, path)), { recursive: true });
      await writeFile(join(folder, path), content);
    }
    await use(folder);
    await rm(folder, { recursive: true });
  },
});

test('the unpacked Chromium zip fixes a sloppy sentence, and undo takes a fix back', async ({ page, server }) => {
  await page.goto(server.serve('/', '<textarea cols="80" rows="4"></textarea>'));
  const [field, overlay] = [page.getByRole('textbox'), overlayOf(page)];
  await field.pressSequentially('i dotn think the pakage arrives on tuesday, pls chek. ');
  for (const word of ['i', 'dotn', 'pakage', 'tuesday', 'pls', 'chek']) await overlay.fix(word);
  await expect(field).toHaveValue("I don't think the package arrives on Tuesday, please check. ");
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field).toHaveValue("I don't think the package arrives on Tuesday, please chek. ");
});

test('a page cannot read the extension’s files, and the extension’s pages run no inline script', async ({
  extension,
  page,
  server,
}) => {
  await page.goto(server.serve('/', '<p>A page</p>'));
  for (const path of ['manifest.json', 'src/content/main.js', 'icons/on-16.png']) {
    const read = (address) =>
      fetch(address).then(
        () => 'read',
        () => 'refused',
      );
    expect(await page.evaluate(read, `${extension.origin}/${path}`)).toBe('refused');
    expect(await (await extension.worker()).evaluate(read, `${extension.origin}/${path}`)).toBe('read');
  }

  const options = await extension.open('options');
  const violated = (address) =>
    new Promise((resolve) => {
      addEventListener('securitypolicyviolation', ({ effectiveDirective }) => resolve(effectiveDirective), {
        once: true,
      });
      if (address) fetch(address).catch(() => {});
      else document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
    });
  expect(await options.evaluate(violated, '')).toBe('script-src-elem');
  expect(await options.evaluate(violated, server.url('/'))).toBe('connect-src');
});

import { ask } from '../options/helpers.ts';
import { expect, test } from '../support/index.ts';
import { chooseMenuItem, View } from './view.ts';

const TEXT = 'I will recieve it in a seperate box.';

test('the draft survives closing, moves to a tab, and is deleted by "Clear"', async ({ extension }) => {
  const first = await View.open(extension);
  await first.paste(TEXT);
  await first.mark('seperate').click();
  await first.button('Keep “seperate”').click();
  await expect(first.mark('seperate')).toHaveAccessibleName(/rejected/);
  await first.page.close();
  await extension.stopWorker();

  const second = await View.open(extension);
  await expect(second.box).toHaveValue(TEXT);
  const tab = await View.openedBy(extension, () => second.button('Open in a tab').click());
  await expect(tab.button('Open a file')).toBeVisible();
  expect(await tab.copied()).toBe('I will receive it in a seperate box.');

  await tab.button('Clear').click();
  await expect.poll(() => tab.storedDraft()).toBeUndefined();
  await expect(tab.box).toBeFocused();
  await tab.button('Undo').click();
  await expect(tab.mark('seperate')).toHaveAccessibleName(/rejected/);
});

test('the context menu sends a selection with its line breaks', async ({ extension, server }) => {
  const page = await extension.visit(server.serve('/', '<p>I will recieve it.<br>Then we go.</p>'));
  await page.locator('p').selectText();
  const click = { frameId: 0, selectionText: 'I will recieve it. Then we go.' };
  const view = await View.openedBy(extension, () => chooseMenuItem(extension, click));
  await expect(view.box).toHaveValue('I will recieve it.\nThen we go.');
  await expect(view.mark('recieve')).toBeVisible();
});

test('a text from a private window is never kept and teaches nothing', async ({ extension }) => {
  const send = () => chooseMenuItem(extension, { selectionText: TEXT }, { incognito: true });
  const view = await View.openedBy(extension, send);
  await expect(view.page.getByText('Private window')).toBeVisible();
  await view.button('Keep “recieve”').click();
  expect(await view.copied()).toBe('I will recieve it in a separate box.');
  await view.page.reload();
  await expect(view.box).toHaveValue('');
  await view.paste(TEXT);
  await view.checked();
  expect(await view.storedDraft()).toBeUndefined();
  expect((await ask(view.page, 'listHistory', { query: '', offset: 0, limit: 10 })).total).toBe(0);
});

import { expect, test } from './helpers.ts';
import { holdWrite } from './hold-write.ts';

test('a first install opens the practice page', async ({ extension }) => {
  await extension.context.close();
  const page = await extension.install();
  await expect(page.getByRole('textbox').first()).toBeVisible();
});

test('a stopped worker is woken by the next word, and still has the data', async ({ user, extension }) => {
  await user.ask('changeWords', { remove: [], add: ['zorbaflex'] });
  const writer = await user.visit('a.test');
  await writer.type('The pakage came. ');
  await writer.overlay.expectWords('pakage');

  await extension.stopWorker();
  await writer.page.keyboard.type('We recieve zorbaflex today. ');
  await writer.overlay.expectWords('pakage', 'recieve');

  await extension.stopWorker();
  await writer.overlay.fix('pakage', 'package');
  await expect.poll(() => user.history()).toMatchObject([{ typed: 'pakage', accepted: 1 }]);
});

test('a check that a stop cuts short is asked again', async ({ user, extension }) => {
  // Every check reads the dictionary, so it waits for this write.
  const write = await holdWrite(extension, 'words');
  user.ask('changeWords', { remove: [], add: ['zorbaflex'] }).catch(() => 'cut short');
  await write.reached();
  const writer = await user.visit('a.test');
  await writer.type('The pakage came. ');
  await expect.poll(() => user.background.sentences()).not.toEqual([]);
  expect(await writer.overlay.words()).toEqual([]);

  await extension.stopWorker();
  await writer.overlay.expectWords('pakage');
});

import { expect, test } from '../support/index.ts';
import { mockStands4 } from '../worker/stands4-mock.ts';
import { ask, button, field, row } from './helpers.ts';

test('looking up needs an account and a click, and its answers join the list', async ({ extension }) => {
  const page = await extension.open('options');
  const dialog = page.getByRole('dialog');
  const definitions = ['Quarterly Business Review', '<i>Queen</i> Bee Rearing'];
  const asked = await mockStands4(extension, {
    result: definitions.map((definition) => ({ term: 'QBRX', definition })),
  });

  await page.getByRole('searchbox').fill('QBRX');
  await button(page, 'Look up…').click();
  await field(dialog, 'User ID').fill('1001');
  await expect(button(dialog, 'Look up')).toHaveCount(0);
  await dialog.getByLabel('Token').fill('made-up');
  await button(dialog, 'Save account').click();
  await expect(field(dialog, 'Abbreviation')).toHaveValue('QBRX');
  expect(await asked()).toEqual([]);

  await button(dialog, 'Look up').click();
  await expect(dialog.getByRole('listitem')).toHaveText(definitions);
  await button(dialog, 'Look up').click();
  await expect(dialog.getByRole('status')).toContainText('nothing was sent');
  expect((await asked()).map((address) => new URL(address).searchParams.get('term'))).toEqual(['QBRX']);

  await mockStands4(extension, '<html>');
  await field(dialog, 'Abbreviation').fill('ZZQ');
  await button(dialog, 'Look up').click();
  await expect(dialog.getByRole('alert')).toContainText('cannot read');

  await button(dialog, 'Remove account').click();
  await expect(field(dialog, 'User ID')).toBeVisible();
  expect(await ask(page, 'lookupAccount')).toEqual({ uid: null });
  await button(dialog, 'Close').click();
  await expect(row(page, 'QBRX')).toHaveText([/Looked up/, /Looked up/]);
});

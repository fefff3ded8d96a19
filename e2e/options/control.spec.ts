import { expect, test } from '../support/index.ts';
import { ask, button, chooseFiles, field, goTo, own, ownAbbreviations, row, saveFile, toast } from './helpers.ts';

const USES = [
  'We deploy Zorblax on Monday.',
  'The Zorblax cluster is slow.',
  'Restart Zorblax after lunch.',
  'Is Zorblax up again?',
];

test('sets up a site, teaches it, and forgets it', async ({ extension }) => {
  const page = await extension.open('options', '#sites');
  const dialog = page.getByRole('dialog', { name: 'work.example', exact: true });
  await expect(page.getByText('No sites yet')).toBeVisible();
  await field(page, 'Site to set up').fill('https://work.example/board');
  await page.keyboard.press('Enter');
  await dialog.getByRole('switch', { name: 'Casual tone' }).check();
  await dialog.getByLabel('Autocorrect').selectOption('On here');

  await field(dialog, 'Teach this site').fill(USES.slice(0, 2).join('\n\n'));
  await button(dialog, 'Learn from this text').click();
  await expect(dialog.getByText('Learned from 2 texts.')).toBeVisible();
  await chooseFiles(button(dialog, 'Learn from files…'), { 'a.txt': USES[2], 'b.pdf': '%PDF-1.7\n' });
  await expect(dialog.getByRole('alert')).toContainText('b.pdf');
  await chooseFiles(button(dialog, 'Learn from files…'), { 'a.txt': USES[2], 'b.txt': USES[3] });
  await expect(dialog.getByRole('list', { name: 'Terms' })).toHaveText('Zorblax');
  await page.keyboard.press('Escape');

  await expect(row(page, 'work.example')).toContainText('4 texts');
  await page.getByRole('switch', { name: 'Check my writing on work.example' }).uncheck();
  const settings = { enabled: false, tone: 'casual', autocorrect: true, overrideSpellcheck: false };
  await expect.poll(() => ask(page, 'listSites')).toMatchObject([{ site: 'work.example', settings, terms: 1 }]);

  const question = page.getByRole('dialog', { name: 'Forget work.example?' });
  await button(page, 'Details of work.example').click();
  await button(dialog, 'Forget this site').click();
  await button(question, 'Forget this site').click();
  await expect(row(page, 'work.example')).toContainText('Nothing yet');
  expect(await ask(page, 'listSites')).toMatchObject([{ settings, words: 0 }]);

  await button(page, 'Details of work.example').click();
  await button(dialog, 'Forget this site').click();
  await question.getByRole('switch').check();
  await button(question, 'Forget this site').click();
  await expect(page.getByText('No sites yet')).toBeVisible();
});

test('shows, searches, deletes and clears the history', async ({ extension }) => {
  const page = await extension.open('options');
  const put = Array.from({ length: 51 }, (_, n) => ({
    typed: `typo${n}`,
    replacement: `fix${n}`,
    accepted: 3,
    ignored: 1,
    usedAt: 1e12 - n,
  }));
  await ask(page, 'changeHistory', { remove: [], put });
  await goTo(page, 'History');
  await button(page, 'Next').click();
  await expect(row(page, 'typo50').getByRole('cell')).toHaveText(['fix50', '3', '1', /2001/, 'Delete']);
  await button(page, /^Delete typo50/).click();
  await expect(page.getByText('1–50 of 50')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(page.getByText('of 51')).toBeVisible();

  await page.getByRole('searchbox').fill('FIX42');
  await expect(page.getByRole('rowheader')).toHaveText(['typo42']);
  await page.getByRole('searchbox').clear();
  await button(page, 'Clear history').click();
  await button(page.getByRole('dialog'), 'Clear history').click();
  await expect(page.getByText('No history yet')).toBeVisible();
});

test('settings are saved at once, and are there after a restart', async ({ extension }) => {
  let page = await extension.open('options', '#settings');
  for (const name of ['Spacing', 'Letter case', 'Remember my fixes', 'Autocorrect'])
    await page.getByRole('switch', { name }).click();
  await page.getByLabel('Dialect').selectOption('British');
  await expect
    .poll(() => ask(page, 'getSettings'))
    .toMatchObject({ disabledKinds: ['spacing', 'case'], learnFixes: false, autocorrect: true, dialect: 'en-GB' });

  await extension.restart();
  page = await extension.open('options', '#settings');
  await expect(page.getByLabel('Dialect')).toHaveValue('en-GB');
  await expect(page.getByRole('switch', { checked: false })).toHaveCount(3);
});

test('backs up, deletes everything, and restores', async ({ extension }) => {
  const page = await extension.open('options', '#data');
  const dialog = page.getByRole('dialog');
  await ask(page, 'changeAbbreviations', { remove: [], put: [own('qbrx', 'quarterly review')] });
  await ask(page, 'changeWords', { remove: [], add: ['frobz', 'Zorblax'] });
  const backup = await saveFile(button(page, 'Save a backup'));

  await button(page, 'Delete everything').click();
  await expect(button(dialog, 'Cancel')).toBeFocused();
  await button(dialog, 'Delete everything').click();
  await expect(toast(page)).toContainText('Everything is deleted');
  expect(await ask(page, 'listWords')).toEqual([]);

  await chooseFiles(button(page, 'Choose a backup…'), { 'other.json': '{"a": 1}' });
  await expect(toast(page)).toContainText(/not a .*backup/i);
  await chooseFiles(button(page, 'Choose a backup…'), backup);
  await expect(dialog.getByRole('listitem')).toHaveText(['1 abbreviation', '2 words', '0 history entries', '0 sites']);
  expect(await ask(page, 'listWords')).toEqual([]);
  await button(dialog, 'Replace my data').click();
  await expect(toast(page)).toContainText('restored');
  expect(await ask(page, 'listWords')).toEqual(['frobz', 'Zorblax']);
  expect(await ownAbbreviations(page)).toEqual([own('qbrx', 'quarterly review')]);
});

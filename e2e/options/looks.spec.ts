import type { Page } from '@playwright/test';
import { expect, expectAccessible, expectNoOverflow, test } from '../support/index.ts';
import { ask, button, chooseFiles, field, goTo, own, ownAbbreviations, row } from './helpers.ts';

const LOOKS: Record<string, (page: Page) => Promise<unknown>> = {
  light: (page) => page.emulateMedia({ colorScheme: 'light' }),
  dark: (page) => page.emulateMedia({ colorScheme: 'dark' }),
  'forced colours': (page) => page.emulateMedia({ forcedColors: 'active' }),
  // Zoom halves the window, as the page measures it.
  '200% zoom': (page) => page.setViewportSize({ width: 640, height: 360 }),
};

async function expectPleasant(page: Page) {
  await expectAccessible(page);
  await expectNoOverflow(page);
  // `t` shows the key of a string that is missing from _locales.
  expect(await page.locator('body').ariaSnapshot()).not.toMatch(/\b(?:options|practice|app)[A-Z]/);
}

for (const [look, apply] of Object.entries(LOOKS)) {
  test(`every view passes axe and fits the window: ${look}`, async ({ extension }) => {
    const page = await extension.open('practice');
    const dialog = page.getByRole('dialog');
    const visitDialog = async () => {
      await expect(dialog.getByRole('textbox').or(dialog.getByRole('list')).first()).toBeVisible();
      await expectPleasant(page);
      await page.keyboard.press('Escape');
    };
    await apply(page);
    await expect(page.locator('kbd')).toHaveCount(3);
    await expectPleasant(page);

    const put = ['own', 'learned', 'looked-up'].map((source) =>
      own('plsx', `${source} ${'long'.repeat(40)}`, { source }),
    );
    await ask(page, 'changeAbbreviations', {
      remove: [],
      put: [...put, own('pls', 'please', { source: 'built-in', mode: 'off' })],
    });
    await ask(page, 'changeWords', { remove: [], add: ['frobz', 'w'.repeat(100)] });
    await ask(page, 'teachSite', { site: 'work.example', texts: ['We deploy on Monday.'] });
    await ask(page, 'changeHistory', {
      remove: [],
      put: [{ typed: 'teh', replacement: 'the', accepted: 1, ignored: 0, usedAt: 1e12 }],
    });

    await page.getByRole('link', { name: 'Options' }).click();
    await page.getByRole('searchbox').fill('pls');
    await field(page, 'Try them').fill('Send the plsx now.');
    await expect(page.locator('mark')).toBeVisible();
    await expectPleasant(page);
    await button(page, /^Edit plsx: own/).click();
    await visitDialog();
    await button(page, 'Look up…').click();
    await visitDialog();
    await chooseFiles(button(page, 'Import…'), { 'a.csv': 'eodx,end of day\na b,c\npls,please' });
    await visitDialog();

    await goTo(page, 'Dictionary');
    await button(page, 'Delete frobz').click();
    await expect(button(page, 'Undo')).toBeVisible();
    await expectPleasant(page);
    await goTo(page, 'Sites');
    await expect(row(page, 'work.example')).toBeVisible();
    await expectPleasant(page);
    await button(page, 'Details of work.example').click();
    await visitDialog();
    for (const [section, last] of [
      ['History', 'teh'],
      ['Settings', 'Take the first suggestion'],
      ['Your data', 'Save a backup'],
    ]) {
      await goTo(page, section);
      await expect(page.getByText(last, { exact: true })).toBeVisible();
      await expectPleasant(page);
    }
  });
}

test('abbreviations can be managed by keyboard alone, and the focus is never lost', async ({ extension }) => {
  const page = await extension.open('options');
  const { keyboard } = page;
  const tabTo = async (target) => {
    await expect(target).toBeVisible();
    for (let step = 0; step < 30 && !(await target.evaluate((node) => node.matches(':focus'))); step++)
      await keyboard.press('Tab');
    await expect(target).toBeFocused();
  };

  await tabTo(field(page, 'Short form'));
  for (const short of ['qbra', 'qbrb']) {
    await keyboard.type(short);
    await keyboard.press('Tab');
    await keyboard.type('review\n');
    await expect(field(page, 'Short form')).toBeFocused();
  }
  await tabTo(button(page, /^Edit qbrb/));
  await keyboard.press('Enter');
  await expect(field(page.getByRole('dialog'), 'Short form')).toBeFocused();
  await keyboard.press('Escape');
  await expect(button(page, /^Edit qbrb/)).toBeFocused();

  await tabTo(button(page, /^Delete qbrb/));
  await keyboard.press('Enter');
  await expect(button(page, /^Delete qbra/)).toBeFocused();
  await expect(button(page, 'Undo')).toBeVisible();
  await keyboard.press('Control+z');
  await expect(row(page, 'qbrb')).toBeVisible();
  expect(await ownAbbreviations(page)).toHaveLength(2);
});

import { DEFAULT_SHORTCUTS } from '../../src/protocol/shortcuts.ts';
import { expect, test } from '../support/index.ts';
import { ask, button } from './helpers.ts';

test('a shortcut is rebound, refused, removed and reset, and the practice page obeys it', async ({ extension }) => {
  const page = await extension.open('options', '#settings');
  const change = button(page, 'Change the shortcut: Take the first suggestion');
  const stored = async () => (await ask(page, 'getSettings')).shortcuts['take-first'];

  await change.click();
  for (const [keys, problem] of [
    ['k', 'would type a character'],
    ['Control+z', 'needed for editing'],
    ['Alt+Shift+Enter', 'already the shortcut'],
  ]) {
    await page.keyboard.press(keys);
    await expect(page.getByRole('alert')).toContainText(problem);
  }
  await page.keyboard.press('Escape');
  await expect(page.locator('kbd')).toHaveText(Object.values(DEFAULT_SHORTCUTS));

  await page.keyboard.press('Enter');
  await page.keyboard.press('Control+Shift+9');
  await expect.poll(stored).toBe('Ctrl+Shift+9');
  await expect(change).toBeFocused();

  const practice = await extension.open('practice');
  await expect(practice.locator('kbd').nth(1)).toHaveText('Ctrl+Shift+9');
  await practice.getByRole('textbox').pressSequentially('The pakage is here. ');
  await expect(async () => {
    await practice.keyboard.press('Control+Shift+9');
    await expect(practice.getByRole('textbox')).toHaveValue('The package is here. ', { timeout: 500 });
  }).toPass();
  await practice.close();

  await change.click();
  await page.keyboard.press('Backspace');
  await expect.poll(stored).toBe('');
  await expect(page.getByText('Not set')).toBeVisible();
  await button(page, 'Reset shortcuts').click();
  await expect.poll(stored).toBe('Alt+Enter');
});

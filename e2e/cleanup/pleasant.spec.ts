import { expect, expectAccessible, expectNoOverflow, test } from '../support/index.ts';
import { View } from './view.ts';

const TEXT = `i dont wanna recieve the cta or the xqzzvk lol\n${'w'.repeat(200)}\n\n-- \nBo Park\n`;
const MEDIA = [{ colorScheme: 'light' }, { colorScheme: 'dark' }, { forcedColors: 'active' }] as const;
/** The window as the page measures it at 200% zoom. */
const ZOOMED = { popup: { width: 400, height: 300 }, tab: { width: 640, height: 360 } };

for (const where of ['popup', 'tab'] as const) {
  test(`the ${where} passes axe and fits: light, dark, forced colours and 200% zoom`, async ({ extension }) => {
    const view = await View.open(extension, where);
    const { page } = view;
    const expectPleasant = async () => {
      await expectAccessible(page);
      await expectNoOverflow(page);
      // `t` shows the key of a string that is missing from _locales.
      expect(await page.locator('body').ariaSnapshot()).not.toMatch(/cleanup[A-Z]/);
    };
    await expect(view.box).toBeVisible();
    await expectPleasant();
    await view.paste(TEXT);
    await view.switch('Formal').check();
    await view.switch('E-mail').check();
    await view.checked();
    await view.mark('recieve').click();
    await view.button('Keep “recieve”').click();
    for (const media of MEDIA) {
      await page.emulateMedia({ colorScheme: 'light', ...media });
      await expectPleasant();
    }
    await page.setViewportSize(ZOOMED[where]);
    await expectPleasant();
  });
}

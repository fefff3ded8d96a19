import { expect, overlayOf, test, typeInto } from './support/index.ts';
import { EDITABLE, KINDS, selectionOf, TEXTAREA, textOf } from './support/pages.ts';

test('the submitted value holds the fix', async ({ page, show, overlay, server }) => {
  server.serve('/sent', 'Thanks');
  await show('<form action="/sent"><textarea id="field" name="body"></textarea><button>Send</button></form>');
  await typeInto(page, '#field', 'The pakage came. ');
  await overlay.fix('pakage');
  await page.getByRole('button').click();
  await page.waitForURL(/sent/);
  expect(new URL(page.url()).searchParams.get('body')).toBe('The package came. ');
});

test('a fix is the smallest edit, and the page hears of it once', async ({ page, show, overlay }) => {
  await show(TEXTAREA);
  await typeInto(page, '#field', 'We will recieve it. ');
  await page.evaluate(() => addEventListener('input', ({ data }) => (window.inputs ??= []).push(data)));
  await overlay.fix('recieve');
  await expect(page.locator('#field')).toHaveValue('We will receive it. ');
  expect(await page.evaluate(() => window.inputs)).toEqual(['ei']);
});

test('a fix is dropped when a script has changed the text under the card', async ({ page, show, overlay }) => {
  await show(TEXTAREA);
  await typeInto(page, '#field', 'The pakage came. ');
  const { items } = await overlay.open('pakage');
  await page.locator('#field').evaluate((field) => (field.value = 'We recieve other words. '));
  await page.mouse.click(items[0].x, items[0].y);
  await overlay.expectWords('recieve');
  await expect(page.locator('#field')).toHaveValue('We recieve other words. ');
});

for (const [kind, field] of KINDS) {
  test(`${kind}: the selection shifts with a fix, and nothing scrolls`, async ({ page, show, overlay }) => {
    await show(`<div style="height: 900px"></div>${field}<style>#field { white-space: pre-wrap }</style>`);
    await page
      .locator('#field')
      .evaluate((box) => (box.textContent = `We paid becuase it came.${'\nAll is well.'.repeat(30)}`));
    await page.locator('#field').focus();
    await page.keyboard.press('Control+Home');
    await overlay.expectWords('becuase');
    await page.keyboard.type('We recieve mail. ');
    await overlay.expectWords('recieve', 'becuase');
    await page.keyboard.press('Control+End');
    await page.keyboard.press('Shift+ArrowLeft');
    await page.evaluate(() => scrollTo(0, 40));
    const scrolls = () => page.evaluate(() => [scrollY, document.querySelector('#field').scrollTop]);
    const before = await scrolls();

    await page.keyboard.press('Alt+Shift+Enter');
    await expect.poll(() => textOf(page)).toMatch(/^We receive mail. We paid because it came/);
    expect(await scrolls()).toEqual(before);
    expect(await selectionOf(page)).toBe('.');
  });
}

const REFUSERS = {
  'cancels the edit': `${EDITABLE}<script>
    field.addEventListener('beforeinput', (event) => event.isTrusted || event.preventDefault())</script>`,
  'puts its own text back': `${TEXTAREA}<script>
    field.addEventListener('input', () => setTimeout(() => (field.value = field.value.replace('package', 'pakage'))))</script>`,
  'is full': '<textarea id="field" maxlength="17"></textarea>',
};

for (const [way, body] of Object.entries(REFUSERS)) {
  test(`when a field ${way}, the text stays and the card offers a copy`, async ({
    page,
    show,
    overlay,
    background,
  }) => {
    await show(`${body}<input id="other">`);
    await typeInto(page, '#field', 'The pakage came. ');
    await overlay.fix('pakage');
    await overlay.expectCard('refused the fix');
    expect(await textOf(page)).toBe('The pakage came. ');
    expect(await background.payloads('feedback')).toEqual([]);

    await overlay.choose('Copy suggestion');
    await page.locator('#other').focus();
    await page.keyboard.press('Control+v');
    await expect(page.locator('#other')).toHaveValue('package');
  });
}

test('keys pressed while an editor is refusing do not hit the word', async ({ page, show }) => {
  await show(`${EDITABLE}<script>
    field.addEventListener('beforeinput', (event) => event.data === 'ei' && event.preventDefault())</script>`);
  await typeInto(page, '#field', 'We will recieve it ');
  await overlayOf(page).expectWords('recieve');
  await page.keyboard.press('Alt+Enter');
  await page.keyboard.type('nowx');
  await page.keyboard.press('Backspace');
  await expect.poll(() => textOf(page)).toBe('We will recieve it now');
});

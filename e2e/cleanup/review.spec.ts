import { ask, own } from '../options/helpers.ts';
import { expect, test } from '../support/index.ts';
import { View } from './view.ts';

/** Two expansions that nothing tells apart, so that the change is unsure whatever the weights. */
async function withUnsureChange(view: View) {
  await ask(view.page, 'changeAbbreviations', { remove: [], put: [own('qzr', 'blorp'), own('qzr', 'glorp')] });
  await view.paste('I will recieve the qzr in a seperate box.');
  await view.checked();
}

test('a pasted text is marked, and all outside the accepted changes is copied as it was', async ({ extension }) => {
  const view = await View.open(extension);
  await expect(view.page.getByText('Every change shows up here')).toBeVisible();
  const text = '  I will recieve\tit 👩‍👩‍👧  now.\r\n\r\nSee https://example.com/recieve and `recieve`.\n';
  await view.paste(text);
  await expect(view.mark('recieve')).toHaveAccessibleName('recieve to receive: accepted');
  expect(await view.copied()).toBe(text.replace('recieve', 'receive'));
});

test('changes are accepted, rejected and swapped by mouse, and explicit choices are learned', async ({ extension }) => {
  const view = await View.open(extension);
  await withUnsureChange(view);
  await expect(view.status).toHaveText('2 accepted, 1 waiting');
  expect(await view.copied()).toBe('I will receive the qzr in a separate box.');

  await view.mark('qzr').click();
  await view.button('blorp').click();
  await view.button('glorp').click();
  await view.mark('seperate').click();
  await view.button('Keep “seperate”').click();
  expect(await view.copied()).toBe('I will receive the glorp in a seperate box.');

  const history = async () => (await ask(view.page, 'listHistory', { query: '', offset: 0, limit: 10 })).entries;
  await expect.poll(history).toMatchObject([
    { typed: 'seperate', replacement: 'separate', accepted: 0, ignored: 1 },
    { typed: 'qzr', replacement: 'glorp', accepted: 1, ignored: 0 },
  ]);
});

test('all of a kind are decided at once, which teaches nothing', async ({ extension }) => {
  const view = await View.open(extension);
  await withUnsureChange(view);
  await view.button('Accept all').click();
  await view.page.getByRole('combobox').selectOption('Spelling (2)');
  await view.button('Reject all').click();
  expect(await view.copied()).toMatch(/^I will recieve the [bg]lorp in a seperate box\.$/);
  expect((await ask(view.page, 'listHistory', { query: '', offset: 0, limit: 10 })).total).toBe(0);
});

test('it works by keyboard alone', async ({ extension }) => {
  const view = await View.open(extension);
  const { keyboard } = view.page;
  const tabTo = async (target) => {
    for (let step = 0; step < 20 && !(await target.evaluate((node) => node.matches(':focus'))); step++)
      await keyboard.press('Tab');
    await expect(target).toBeFocused();
  };
  await ask(view.page, 'changeAbbreviations', { remove: [], put: [own('qzr', 'blorp'), own('qzr', 'glorp')] });
  await expect(view.box).toBeFocused();
  await keyboard.type('I will recieve the qzr in a seperate box.');
  await expect(view.status).toHaveText('2 accepted, 1 waiting');

  await tabTo(view.mark('qzr'));
  await keyboard.press('Enter');
  await expect(view.mark('qzr')).toHaveAccessibleName(/: accepted$/);
  const second = await view.page.locator('.choices button').nth(1).textContent();
  await keyboard.press('2');
  await keyboard.press('ArrowLeft');
  await expect(view.mark('recieve')).toBeFocused();
  await keyboard.press('Delete');
  await keyboard.press('End');
  await expect(view.mark('seperate')).toBeFocused();
  await tabTo(view.button('Copy'));
  await keyboard.press('Enter');
  await expect(view.button('Copied')).toBeFocused();
  expect(await view.copied()).toBe(`I will recieve the ${second} in a separate box.`);
});

test('e-mail mode offers each removal as a change that can be rejected', async ({ extension }) => {
  const view = await View.open(extension);
  const [signature, quote] = ['\n-- \nBo Park\n', '\nAnn wrote:\n> When?\n'];
  await view.paste(`Tom &amp; I will recieve it.\n${signature}${quote}`);
  await view.switch('E-mail').check();
  await expect(view.mark('Remove Ann wrote')).toBeVisible();
  expect(await view.copied()).toBe('Tom & I will receive it.\n');
  await view.mark('Remove -- Bo').click();
  await view.button(/^Keep/).click();
  expect((await view.copied()).trimEnd()).toBe(`Tom & I will receive it.\n${signature}`.trimEnd());
});

test('formal mode is on request, and its added mark is a change of its own', async ({ extension }) => {
  const view = await View.open(extension);
  await view.paste("We don't want the pakage");
  await view.checked();
  await view.button('Accept all').click();
  expect(await view.copied()).toBe("We don't want the package");
  await view.switch('Formal').check();
  await expect(view.mark('Add')).toHaveAccessibleName('Add “.”: accepted');
  expect(await view.copied()).toBe('We do not want the package.');
  await view.mark('Add').click();
  await view.button('Keep as it is').click();
  expect(await view.copied()).toBe('We do not want the package');
});

test('markup in a text or an expansion shows as text', async ({ extension }) => {
  const view = await View.open(extension);
  const expansion = '<i>$1 $&</i>';
  await ask(view.page, 'changeAbbreviations', { remove: [], put: [own('qzr', expansion)] });
  await view.paste('See <img src=x> the qzr <b>constructor</b> and __proto__ now.');
  await view.checked();
  await view.mark('qzr').click();
  await view.button(expansion).click();
  await expect(view.mark('qzr')).toHaveAccessibleName(`qzr to ${expansion}: accepted`);
  await expect(view.page.locator('main').locator('img, b, i')).toHaveCount(0);
  expect(await view.copied()).toBe(`See <img src=x> the ${expansion} <b>constructor</b> and __proto__ now.`);
});

test('the switches set the site behind the popup', async ({ extension, server }) => {
  const view = await View.open(extension);
  await expect(view.page.getByText('TidyType does not check this kind of page.')).toBeVisible();
  server.serve('/', '<title>Notes</title>');
  // As under a real popup, the site's tab is the active one.
  await extension.visit(server.url('/', 'notes.test'));
  await view.page.reload();
  await view.switch('Casual tone').click();
  await expect(view.switch('Casual tone')).toBeChecked();
  await view.switch('Check on notes.test').click();
  await expect(view.switch('Casual tone')).toBeDisabled();
  await expect
    .poll(() => ask(view.page, 'listSites'))
    .toMatchObject([{ site: 'notes.test', settings: { enabled: false, tone: 'casual' } }]);
});

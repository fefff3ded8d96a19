import { chooseFiles, field } from '../options/helpers.ts';
import { htmlPage, TEXTAREA } from '../fields/support/pages.ts';
import { expect, test } from './helpers.ts';

test('a picked suggestion comes first from then on, and one that was undone does not', async ({ user }) => {
  let writer = await user.visit('a.test');
  const [, picked] = await writer.suggestions('I saw the cta there.', 'cta');
  await writer.overlay.choose(picked);
  await expect.poll(() => user.history()).toMatchObject([{ typed: 'cta', replacement: picked, accepted: 1 }]);

  const [usual, undone] = await writer.suggestions('It was a big bxo.', 'bxo');
  await writer.overlay.choose(undone);
  await expect.poll(() => user.history()).toHaveLength(2);
  await writer.page.keyboard.press('Control+z');
  await expect.poll(() => user.history()).toHaveLength(1);

  await user.restart();
  writer = await user.visit('b.test');
  expect((await writer.suggestions('I saw the cta there.', 'cta'))[0]).toBe(picked);
  await writer.overlay.expectCard('You chose this before');
  expect((await writer.suggestions('It was a big bxo.', 'bxo'))[0]).toBe(usual);
});

test('a suggestion that is ignored again and again is no longer offered', async ({ user }) => {
  let writer = await user.visit('a.test');
  for (let ignored = 0; (await writer.underlined('Call me pls.')).includes('pls'); ignored++) {
    expect(ignored).toBeLessThan(3);
    await writer.overlay.fix('pls', 'Ignore');
    await expect.poll(() => user.history()).toMatchObject([{ replacement: 'please', ignored: ignored + 1 }]);
  }
  expect((await user.history())[0].ignored).toBeGreaterThan(1);

  await user.restart();
  writer = await user.visit('a.test');
  expect(await writer.underlined('Call me pls.')).toEqual([]);
});

test('the same slip gets the fix that suits each site', async ({ user }) => {
  const about = (word: string) => [
    `Check the ${word} first.`,
    `Then the ${word} is ready.`,
    `I like the ${word} a lot.`,
  ];
  await user.write('cooking.test', about('steak'));
  await user.write('bugs.test', about('stack'));

  await user.restart();
  const slip = ['Here is the stak.', 'stak'] as const;
  expect((await (await user.visit('cooking.test')).suggestions(...slip))[0]).toBe('steak');
  expect((await (await user.visit('bugs.test')).suggestions(...slip))[0]).toBe('stack');
});

test("a site's terms and defined abbreviations hold there, and on no other site", async ({ user }) => {
  await user.write('bugs.test', [
    'We keep zorbaflex in a seperate room.',
    'Is zorbaflex a seperate tool?',
    'Put zorbaflex on a seperate Zonal Query Exchange Broker (ZQEB) now.',
  ]);

  await user.restart();
  const here = await user.visit('bugs.test');
  expect(await here.underlined('Give zorbaflex a seperate disk.')).toEqual(['seperate']);
  expect((await here.suggestions('We restart zorbaflx today.', 'zorbaflx'))[0]).toBe('zorbaflex');
  expect(await here.suggestions('We restart the zqeb today.', 'zqeb')).toContain('Zonal Query Exchange Broker');

  const elsewhere = await user.visit('cooking.test');
  expect(await elsewhere.underlined('Give zorbaflex a seperate disk.')).toEqual(['zorbaflex', 'seperate']);
  expect(await elsewhere.suggestions('We restart zorbaflx today.', 'zorbaflx')).not.toContain('zorbaflex');
  expect(await elsewhere.suggestions('We restart the zqeb today.', 'zqeb')).not.toContain(
    'Zonal Query Exchange Broker',
  );

  await user.ask('forgetSite', { site: 'bugs.test', keepSettings: false });
  expect(await here.underlined('Give zorbaflex a disk.')).toEqual(['zorbaflex']);
});

test('a word added from the card is known on every site, after a restart', async ({ user }) => {
  const writer = await user.visit('a.test');
  await writer.underlined('We use zorbaflex.');
  await writer.overlay.fix('zorbaflex', 'Add to dictionary');
  await expect.poll(() => writer.overlay.words()).not.toContain('zorbaflex');

  await user.restart();
  expect(await (await user.visit('b.test')).underlined('We use zorbaflex.')).toEqual([]);
});

test("the page's words are offered, and never stored", async ({ user, server }) => {
  server.serve(
    '/thread',
    htmlPage(`<p>Has anyone seen Quillonby? We asked Quillonby about the marmalade.</p>${TEXTAREA}`),
  );
  const writer = await user.visit('a.test', '/thread');
  expect((await writer.suggestions('We met quilonby today.', 'quilonby'))[0]).toBe('Quillonby');
  await writer.page.keyboard.press('Escape');
  await writer.field.blur();
  await expect.poll(() => user.stored()).toContain('"today"');
  expect(await user.stored()).not.toMatch(/quil+onby|marmalade/i);
});

test('a text counts once, however it was typed and however often the field was left', async ({ user }) => {
  const writer = await user.visit('a.test');
  const counts = async () => (await user.ask('siteVocabulary', { site: 'a.test' })).words;
  await writer.finish('Add flour. ');
  await expect.poll(counts).toHaveLength(2);
  await writer.field.click();
  await writer.page.keyboard.type('Add salt. ');
  await writer.field.blur();
  await expect.poll(counts).toEqual([
    { word: 'add', count: 2 },
    { word: 'flour', count: 1 },
    { word: 'salt', count: 1 },
  ]);
  expect(await user.ask('listSites', {})).toMatchObject([{ texts: 1 }]);
});

test("saved mail teaches its writer's words", async ({ user, extension }) => {
  const body = Buffer.from('Add flour.\n\n-- \nWalrus Bakery\n').toString('base64');
  const page = await extension.open('options', '#sites');
  await field(page, 'Site to set up').fill('work.test');
  await page.keyboard.press('Enter');
  await chooseFiles(page.getByRole('dialog').getByRole('button', { name: /files/ }), {
    'note.eml': `Content-Transfer-Encoding: base64\n\n${body}\n`,
  });
  await expect.poll(() => user.stored()).toContain('"add flour"');
  expect(await user.stored()).not.toMatch(/walrus|encoding/);
});

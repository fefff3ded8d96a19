import { expect, test } from './helpers.ts';

test("the icon counts each tab's own findings", async ({ user }) => {
  const [first, second] = [await user.visit('a.test'), await user.visit('b.test')];
  await second.type('It came becuase we paid. ');
  await expect.poll(() => user.background.badge(second.page)).toBe('1');
  await first.type('We recieve the pakage. ');
  await expect.poll(() => user.background.badge(first.page)).toBe('2');

  await first.overlay.fix('pakage');
  await expect.poll(() => user.background.badge(first.page)).toBe('1');
  await first.overlay.fix('recieve');
  await expect.poll(() => user.background.badge(first.page)).toBe('');
});

test('the icon says "off" on every page of a site that is off, with no field in use', async ({ user, extension }) => {
  const [writer, sibling, other] = [
    await user.visit('a.test'),
    await user.visit('www.a.test'),
    await user.visit('b.test'),
  ];
  const badges = () => Promise.all([writer, sibling, other].map(({ page }) => user.background.badge(page)));
  await writer.type('The pakage came. ');
  await writer.overlay.fix('pakage', 'Turn off on this site');
  await expect.poll(badges).toEqual(['off', 'off', '']);

  await extension.stopWorker();
  await other.page.goto(user.server.url('/?later', 'a.test'));
  await writer.page.goto(user.server.url('/', 'b.test'));
  await expect.poll(badges).toEqual(['', 'off', 'off']);

  await user.ask('deleteEverything', {});
  await expect.poll(badges).toEqual(['', '', '']);
});

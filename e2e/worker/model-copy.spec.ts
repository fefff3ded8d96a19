import { expect, test } from './helpers.ts';

/** The size of each file in the extension's private file system, by name. */
const storedFiles = (page) =>
  page.evaluate(async () => {
    const sizes = {};
    for await (const [name, handle] of await navigator.storage.getDirectory())
      sizes[name] = (await handle.getFile().catch(() => null))?.size ?? 0;
    return sizes;
  });

const store = (page, name, text) =>
  page.evaluate(
    async ([file, content]) => {
      const folder = await navigator.storage.getDirectory();
      const stream = await (await folder.getFileHandle(file, { create: true })).createWritable();
      await stream.write(content);
      await stream.close();
    },
    [name, text],
  );

async function wholeCopy(page): Promise<string[]> {
  let files = {};
  const isWhole = ([name, size]) => name.endsWith('.bin') && size > 1e6;
  await expect
    .poll(async () => Object.entries((files = await storedFiles(page))).map(isWhole), { timeout: 60_000 })
    .toEqual([true, true, true]);
  return Object.keys(files);
}

test("a restarted worker reads the model's copy, and replaces one that is damaged or of another model", async ({
  user,
  extension,
}) => {
  const page = await extension.visit(`${extension.origin}/manifest.json`);
  const check = async () =>
    (await user.ask('check', { sentences: ['The pakage came.'], context: '' })).findings[0][0].suggestions[0];
  expect(await check()).toBe('package');
  const names = await wholeCopy(page);

  await extension.stopWorker();
  await user.ask('listWords', {});
  const fetched = await (
    await extension.worker()
  ).evaluateHandle(() => {
    const [addresses, original] = [[], fetch];
    globalThis.fetch = (address) => (addresses.push(address), original(address));
    return addresses;
  });
  expect(await check()).toBe('package');
  const addresses = (await fetched.jsonValue()).join();
  expect(addresses).toContain('weights.json');
  expect(addresses).not.toContain('.bin');

  await store(page, names[0], 'damaged');
  await store(page, 'model-of-last-year-lexicon.bin', 'old');
  await extension.stopWorker();
  expect(await check()).toBe('package');
  expect((await wholeCopy(page)).sort()).toEqual(names.sort());
});

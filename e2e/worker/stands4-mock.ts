import type { Extension } from '../support/index.ts';

/**
 * Has the running worker's `fetch` answer for STANDS4, and returns a way to read the addresses that were asked.
 * Should the worker restart and lose the mock, the test browser still resolves no outside name.
 */
export async function mockStands4(extension: Extension, reply: unknown, status = 200) {
  const worker = await extension.worker();
  const asked = await worker.evaluateHandle(
    ([body, status]) => {
      const addresses: string[] = [];
      const original = globalThis.fetch;
      globalThis.fetch = (input, options) => {
        const address = input instanceof Request ? input.url : String(input);
        if (!address.startsWith('https:')) return original(input, options);
        addresses.push(address);
        return Promise.resolve(new Response(body, { status }));
      };
      return addresses;
    },
    [typeof reply === 'string' ? reply : JSON.stringify(reply), status] as const,
  );
  return () => asked.jsonValue();
}

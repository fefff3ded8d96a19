import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { send } from './send.ts';

const sendMessage = vi.fn();
const runtime: { id?: string; sendMessage: unknown } = { sendMessage };

beforeEach(() => {
  vi.useFakeTimers();
  sendMessage.mockReset();
  runtime.id = 'extension';
  vi.stubGlobal('chrome', { runtime, i18n: { getMessage: (key: string) => key } });
});
afterEach(() => vi.useRealTimers());

async function outcome() {
  const result = send('listWords', {}).catch((error) => error.code);
  await vi.runAllTimersAsync();
  return result;
}

test('repeats a request that a stopped worker dropped', async () => {
  sendMessage.mockRejectedValueOnce(new Error('The message port closed')).mockResolvedValueOnce(undefined);
  sendMessage.mockResolvedValue({ ok: true, reply: ['word'] });
  expect(await outcome()).toEqual(['word']);
});

test('does not repeat a refusal', async () => {
  sendMessage.mockResolvedValue({ ok: false, error: { code: 'storage-full', message: 'Full' } });
  expect(await outcome()).toBe('storage-full');
  expect(sendMessage).toHaveBeenCalledOnce();
});

test('gives up on a worker that never answers', async () => {
  sendMessage.mockRejectedValue(new Error('Receiving end does not exist'));
  expect(await outcome()).toBe('unreachable');
});

test('tells a script that an update has orphaned it', async () => {
  delete runtime.id;
  sendMessage.mockRejectedValue(new Error('Extension context invalidated'));
  expect(await outcome()).toBe('orphaned');
  expect(sendMessage).toHaveBeenCalledOnce();
});

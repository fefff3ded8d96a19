import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from '@playwright/test';

const COMMAND = resolve('dist/cli/tidytype.js');

test('the built command runs from any folder, with its exit statuses', () => {
  const run = (args: string[], input: string) =>
    spawnSync(process.execPath, [COMMAND, ...args], { input, cwd: tmpdir(), encoding: 'utf8' });
  expect(run(['clean'], 'I will recieve it.')).toMatchObject({ status: 0, stdout: 'I will receive it.', stderr: '' });
  expect(run(['check'], 'I will recieve it.').status).toBe(1);
  expect(run(['check'], '%PDF-1.7')).toMatchObject({ status: 2, stderr: expect.stringContaining('PDF') });
});

test('a closed pipe ends the command quietly', async () => {
  const child = spawn(process.execPath, [COMMAND, 'clean']);
  const errors = text(child.stderr);
  child.stdout.once('data', () => child.stdout.destroy());
  child.stdin.end('All is well with this line.\n\n'.repeat(100_000));
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(await errors).toBe('');
});

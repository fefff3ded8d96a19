/** Runs the command in this process, on files in a temporary folder. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { afterAll } from 'vitest';
import { loadCompiledEngine } from '../../tools/load-engine.ts';
import { run } from '../run.ts';

export const engine = loadCompiledEngine();
export const folder = mkdtempSync(join(tmpdir(), 'tidytype-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function file(name: string, content: string | Uint8Array) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export async function tidytype(
  args: string[],
  input: string | Buffer | Readable = '',
  { isTTY = false, load = async () => engine } = {},
) {
  const printed = { out: '', err: '' };
  const sink = (name: 'out' | 'err') =>
    new Writable({
      write(chunk, _encoding, done) {
        printed[name] += chunk;
        done();
      },
    });
  const stdin = input instanceof Readable ? input : Readable.from([Buffer.from(input)]);
  const status = await run(args, { stdin, stdout: sink('out'), stderr: Object.assign(sink('err'), { isTTY }) }, load);
  return { status, ...printed };
}

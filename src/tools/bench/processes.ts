/** Every figure comes from a new process, so no checker gains from a cache or pays for another's memory. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { text as readAll } from 'node:stream/consumers';
import { build } from 'vite';
import type { CheckerName } from './checkers.ts';
import type { Timings } from './runner.ts';

const FOLDER = 'dist/bench';

export interface Run extends Timings {
  /** From the start of the process to its first finding. */
  readonly startMilliseconds: number;
}

/** Plain JavaScript, as users run it: a TypeScript loader would add its own time and memory. */
export async function buildRunner(): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    // The command and the library have it built in too.
    ssr: { noExternal: ['double-metaphone'] },
    build: {
      ssr: join(import.meta.dirname, 'runner.ts'),
      outDir: FOLDER,
      target: 'node20',
      // The model is found from the file that loads it, which must lie as deep as its source.
      rolldownOptions: { output: { chunkFileNames: '[name].js' } },
    },
  });
}

export async function runChecker(name: CheckerName, texts: readonly string[]): Promise<Run> {
  const file = join(FOLDER, 'texts');
  await writeFile(file, texts.join('\0'));
  const spawnedAt = performance.now();
  const child = spawn(process.execPath, [join(FOLDER, 'runner.js'), name, file], {
    // Settings such as NODE_EXTRA_CA_CERTS would add their own time to Node's start.
    env: {},
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  await once(child.stdout, 'readable');
  const startMilliseconds = performance.now() - spawnedAt;
  const output = await readAll(child.stdout);
  await closed;
  await rm(file);
  if (child.exitCode !== 0) throw new Error(`The process that measures ${name} failed.`);
  return { ...(JSON.parse(output.slice(output.indexOf('\n'))) as Timings), startMilliseconds };
}

export function totalMilliseconds({ milliseconds }: Timings): number {
  return milliseconds.reduce((sum, time) => sum + time, 0);
}

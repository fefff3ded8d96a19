/** The launch scripts are plain JavaScript with no dependency, since they run before anything is installed. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** @param {string} message */
export function say(message) {
  console.error(`\n== ${message}`);
}

/**
 * Runs a command in the project's folder, with its output shown.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function succeeds(command, args, options) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** @param {string[]} args */
export function npm(...args) {
  // On Windows npm is a batch file, which only a shell can start.
  if (!succeeds('npm', args, { shell: process.platform === 'win32' })) {
    throw new Error(`"npm ${args.join(' ')}" failed.`);
  }
}

/**
 * Runs npm scripts side by side. Each one's output is shown whole, when it ends.
 * @param {[title: string, script: string][]} steps
 */
export async function npmTogether(steps) {
  const failures = await Promise.all(
    steps.map(async ([title, script]) => {
      const child = spawn('npm', ['run', '-s', script], { cwd: ROOT, shell: process.platform === 'win32' });
      let output = '';
      for (const stream of [child.stdout, child.stderr])
        stream.setEncoding('utf8').on('data', (text) => (output += text));
      await once(child, 'close');
      say(title);
      process.stderr.write(output);
      return child.exitCode === 0 ? [] : [`"npm run ${script}" failed.`];
    }),
  );
  if (failures.flat().length > 0) throw new Error(failures.flat().join(' '));
}

/**
 * Runs a script's steps, and turns a failure into a message and an exit code.
 * @param {() => void | Promise<void>} steps
 */
export function main(steps) {
  (async () => steps())().catch((error) => {
    say(error instanceof Error ? error.message : String(error));
    process.exitCode = 1;
  });
}

/** The launch scripts are plain JavaScript with no dependency, since they run before anything is installed. */
import { spawnSync } from 'node:child_process';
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
 * Runs a script's steps, and turns a failure into a message and an exit code.
 * @param {() => void} steps
 */
export function main(steps) {
  try {
    steps();
  } catch (error) {
    say(error instanceof Error ? error.message : String(error));
    process.exitCode = 1;
  }
}

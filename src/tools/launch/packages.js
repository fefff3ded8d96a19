import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT, say } from './run.js';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/**
 * The direct dependencies that are missing, or not at their locked version.
 * @param {string} root
 */
export function stalePackages(root) {
  const locked = readJson(join(root, 'package-lock.json')).packages;
  return Object.keys(locked[''].devDependencies).filter((name) => {
    const installed = join(root, 'node_modules', name, 'package.json');
    return !existsSync(installed) || readJson(installed).version !== locked[`node_modules/${name}`].version;
  });
}

function checkNode() {
  const needed = readJson(join(ROOT, 'package.json')).engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) < 0) {
    throw new Error(`TidyType needs Node ${needed} or later, and this is ${process.versions.node}.`);
  }
}

export function ensurePackages() {
  checkNode();
  if (stalePackages(ROOT).length === 0) return;
  say('Installing the npm packages');
  const command = existsSync(join(ROOT, 'node_modules')) ? 'install' : 'ci';
  npm(command, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error');
}

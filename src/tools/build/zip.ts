import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { zipSync } from 'fflate';
import pkg from '../../../package.json' with { type: 'json' };
import type { Browser } from './manifest.ts';

export function zipPath(browser: Browser): string {
  return `dist/tidytype-${pkg.version}-${browser}.zip`;
}

/** Zips a folder's files in a fixed order and with a fixed date, so that one build always gives the same bytes. */
export function zipFolder(folder: string): Uint8Array {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .sort();
  const files = paths.map((path) => [path.split(sep).join('/'), readFileSync(join(folder, path))] as const);
  return zipSync(Object.fromEntries(files), { level: 9, mtime: new Date(2000, 0, 1) });
}

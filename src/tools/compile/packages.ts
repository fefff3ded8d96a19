import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A path in an installed package. The data packages do not export their files, so this does not resolve them. */
export const packagePath = (path: string): string =>
  fileURLToPath(new URL(`../../../node_modules/${path}`, import.meta.url));

export const packageText = (path: string): string => readFileSync(packagePath(path), 'utf8');

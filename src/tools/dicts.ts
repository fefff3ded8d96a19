import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const dictsPath = (name: string): string => fileURLToPath(new URL(`../../dicts/${name}`, import.meta.url));

/** The lines of one of our lists, less comments and blanks. */
export function listLines(name: string): string[] {
  return readFileSync(dictsPath(name), 'utf8')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
}

/** The words of a list that has several to a line. */
export const listWords = (name: string): string[] => listLines(name).flatMap((line) => line.split(' '));

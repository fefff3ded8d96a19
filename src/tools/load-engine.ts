import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { loadEngine, MODEL_FILES, type Engine, type ModelFiles } from '../engine/index.ts';
import { loadLanguage } from '../engine/lattice-engine.ts';
import type { Language } from '../engine/reading/knowledge.ts';
import { dictsPath } from './dicts.ts';

/** What `npm run compile` left. */
export const compiledFiles = (): ModelFiles =>
  Object.fromEntries(
    MODEL_FILES.map((name): [string, Uint8Array] => [name, readFileSync(dictsPath(`compiled/${name}`))]),
  ) as ModelFiles;

export const loadCompiledEngine = (): Engine => loadEngine(compiledFiles());

/** Reads the files side by side, as the command and the extension do. */
export async function startCompiledEngine(): Promise<Engine> {
  const files = MODEL_FILES.map(async (name) => [name, await readFile(dictsPath(`compiled/${name}`))] as const);
  return loadEngine(Object.fromEntries<Uint8Array>(await Promise.all(files)) as ModelFiles);
}

export function compiledLanguage(withReader = true): Language {
  const language = loadLanguage(compiledFiles());
  return withReader ? language : { ...language, reader: undefined };
}

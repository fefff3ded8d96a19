import { readFileSync } from 'node:fs';
import { loadEngine, MODEL_FILES, type Engine, type ModelFiles } from '../engine/index.ts';
import { dictsPath } from './dicts.ts';

/** What `npm run compile` left. */
export const compiledFiles = (): ModelFiles =>
  Object.fromEntries(
    MODEL_FILES.map((name): [string, Uint8Array] => [name, readFileSync(dictsPath(`compiled/${name}`))]),
  ) as ModelFiles;

export const loadCompiledEngine = (): Engine => loadEngine(compiledFiles());

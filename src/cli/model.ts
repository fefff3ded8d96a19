import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadEngine } from '../engine/index.ts';
import { MODEL_FILES, ModelError, type ModelFile, type ModelFiles } from '../engine/model-files.ts';
import type { Engine } from '../engine/types.ts';

export function loadEngineFrom(folder: string): Engine {
  const read = (file: ModelFile): Uint8Array => {
    try {
      return readFileSync(join(folder, file));
    } catch {
      throw new ModelError(file, 'is missing or cannot be read');
    }
  };
  return loadEngine(Object.fromEntries(MODEL_FILES.map((file) => [file, read(file)])) as ModelFiles);
}

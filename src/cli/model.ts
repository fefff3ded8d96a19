import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { loadEngine } from '../engine/index.ts';
import { MODEL_FILES, ModelError, type ModelFile, type ModelFiles } from '../engine/model-files.ts';
import type { Engine } from '../engine/types.ts';

/** The files are read side by side, since reading them is a fifth of the start. */
export async function loadEngineFrom(folder: string): Promise<Engine> {
  const read = async (file: ModelFile): Promise<[ModelFile, Uint8Array]> => {
    try {
      return [file, await readFile(join(folder, file))];
    } catch {
      throw new ModelError(file, 'is missing or cannot be read');
    }
  };
  return loadEngine(Object.fromEntries(await Promise.all(MODEL_FILES.map(read))) as ModelFiles);
}

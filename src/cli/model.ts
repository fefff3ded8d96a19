import { closeSync, fstatSync, openSync, read } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { MODEL_FILES, ModelError, type ModelFile, type ModelFiles } from '../engine/model-files.ts';

const readInto = promisify(read);

/** Asks for the whole file at once. `readFile` takes it in pieces, and each would wait for the busy main thread. */
async function readWhole(path: string): Promise<Uint8Array> {
  const file = openSync(path, 'r');
  try {
    const bytes = Buffer.allocUnsafeSlow(fstatSync(file).size);
    for (let filled = 0; filled < bytes.length;) {
      const { bytesRead } = await readInto(file, bytes, filled, bytes.length - filled, filled);
      if (bytesRead === 0) return bytes.subarray(0, filled);
      filled += bytesRead;
    }
    return bytes;
  } finally {
    closeSync(file);
  }
}

/** The files are read side by side, on other threads. */
export async function readModel(folder: string): Promise<ModelFiles> {
  const files = MODEL_FILES.map(async (file): Promise<[ModelFile, Uint8Array]> => {
    try {
      return [file, await readWhole(join(folder, file))];
    } catch {
      throw new ModelError(file, 'is missing or cannot be read');
    }
  });
  return Object.fromEntries(await Promise.all(files)) as ModelFiles;
}

/** Starts to read now. The files are let go once taken, since the engine copies the reader's and needs it no more. */
export function readModelAhead(folder: string): () => Promise<ModelFiles> {
  let ahead: Promise<ModelFiles> | undefined = readModel(folder);
  // A failure is reported when the files are taken, and `--help` takes none.
  ahead.catch(() => undefined);
  return () => {
    const files = ahead ?? readModel(folder);
    ahead = undefined;
    return files;
  };
}

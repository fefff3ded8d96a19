import browser from 'webextension-polyfill';
import { loadEngine } from '../engine/index.ts';
import { MODEL_FILES, ModelError, type ModelFile, type ModelFiles } from '../engine/model-files.ts';
import type { Engine } from '../engine/types.ts';

export async function loadPackagedEngine(): Promise<Engine> {
  const files = await Promise.all(MODEL_FILES.map(async (file) => [file, await readPackaged(file)] as const));
  return loadEngine(Object.fromEntries(files) as ModelFiles);
}

async function readPackaged(file: ModelFile): Promise<Uint8Array> {
  try {
    const response = await fetch(browser.runtime.getURL(`model/${file}`));
    return new Uint8Array(await response.arrayBuffer());
  } catch {
    throw new ModelError(file, 'cannot be read');
  }
}

import browser from 'webextension-polyfill';
import { loadEngine } from '../engine/index.ts';
import { MODEL_FILES, ModelError, type ModelFile } from '../engine/model-files.ts';
import type { Engine } from '../engine/types.ts';
import { isCopied, readCopy, writeCopy } from './model-copy.ts';

/** The copy is written once the first checks are over. In milliseconds. */
const COPY_DELAY = 5_000;

export async function loadPackagedEngine(): Promise<Engine> {
  try {
    const [copied, others] = await Promise.all([readCopy(), readAll(MODEL_FILES.filter((file) => !isCopied(file)))]);
    return loadEngine({ ...others, ...copied });
  } catch {
    const files = await readAll(MODEL_FILES);
    const engine = loadEngine(files);
    setTimeout(() => void Promise.allSettled([writeCopy(files)]), COPY_DELAY);
    return engine;
  }
}

async function readAll<File extends ModelFile>(files: readonly File[]): Promise<Record<File, Uint8Array>> {
  const entries = await Promise.all(files.map(async (file) => [file, await readPackaged(file)] as const));
  return Object.fromEntries(entries) as Record<File, Uint8Array>;
}

async function readPackaged(file: ModelFile): Promise<Uint8Array> {
  try {
    const response = await fetch(browser.runtime.getURL(`model/${file}`));
    return new Uint8Array(await response.arrayBuffer());
  } catch {
    throw new ModelError(file, 'cannot be read');
  }
}

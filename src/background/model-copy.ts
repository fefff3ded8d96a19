/**
 * A copy of the large model files in the extension's private file system. Browsers stop an idle worker after half a
 * minute, so it loads the model often, and Chromium reads this copy three times as fast as the packaged files.
 * Nothing depends on the copy: where it is missing, damaged or cannot be written, the package serves.
 */
import type { ModelFile } from '../engine/model-files.ts';

/** The build sets it to a hash of the model, so that no copy of another model is ever read. */
declare const MODEL_ID: string;

/** These have checksums, so damage to a copy shows when the engine loads it. */
const COPIED = ['trigrams.bin', 'lexicon.bin', 'reader.bin'] as const satisfies readonly ModelFile[];
const PREFIX = 'model-';

export type CopiedFiles = Record<(typeof COPIED)[number], Uint8Array>;

export const isCopied = (file: string): file is keyof CopiedFiles => COPIED.some((each) => each === file);

const nameOf = (file: string): string => `${PREFIX}${MODEL_ID}-${file}`;

/** Throws unless all of them are there. */
export async function readCopy(): Promise<CopiedFiles> {
  const folder = await navigator.storage.getDirectory();
  const read = async (file: string): Promise<[string, Uint8Array]> => {
    const stored = await (await folder.getFileHandle(nameOf(file))).getFile();
    return [file, new Uint8Array(await stored.arrayBuffer())];
  };
  return Object.fromEntries(await Promise.all(COPIED.map(read))) as CopiedFiles;
}

/** Takes the place of any earlier copy. */
export async function writeCopy(files: CopiedFiles): Promise<void> {
  const folder = await navigator.storage.getDirectory();
  const earlier: string[] = [];
  for await (const name of folder.keys()) if (name.startsWith(PREFIX)) earlier.push(name);
  for (const name of earlier) await folder.removeEntry(name);
  for (const file of COPIED) {
    const stream = await (await folder.getFileHandle(nameOf(file), { create: true })).createWritable();
    await stream.write(files[file] as Uint8Array<ArrayBuffer>);
    await stream.close();
  }
}

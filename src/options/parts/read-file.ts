import { decodeText } from '../../formats/decode.ts';
import { LIMITS } from '../../protocol/index.ts';
import { messageOf, t } from '../../ui/index.ts';

export function fileProblem({ name }: File, cause: unknown): Error {
  return new Error(t('optionsFileProblem', name, messageOf(cause)), { cause });
}

/** A file's text. What it throws names the file and the cause. */
export async function readFile(file: File, maxBytes: number = LIMITS.fileBytes): Promise<string> {
  try {
    if (file.size > maxBytes) throw new Error(t('optionsFileTooLarge', maxBytes / 1e6));
    return decodeText(new Uint8Array(await file.arrayBuffer())).text;
  } catch (cause) {
    throw fileProblem(file, cause);
  }
}

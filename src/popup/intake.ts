/** Refuses, with a message for the user, the texts and files that the view cannot take. */
import { decodeText } from '../formats/decode.ts';
import { MAX_CLEANUP_LENGTH } from '../protocol/cleanup-requests.ts';
import { LIMITS } from '../protocol/index.ts';
import { messageOf, t } from '../ui/index.ts';

export function lengthProblem({ length }: string): string | undefined {
  return length > MAX_CLEANUP_LENGTH ? t('cleanupTooLong', length, MAX_CLEANUP_LENGTH) : undefined;
}

export async function readOneFile([file, ...others]: readonly File[]): Promise<{ text: string; fileName: string }> {
  if (!file || others.length > 0) throw new Error(t('cleanupOneFile'));
  if (file.size > LIMITS.fileBytes) throw new Error(t('cleanupFileTooLarge', file.name, LIMITS.fileBytes / 1e6));
  const bytes = await file.arrayBuffer().catch((cause: unknown) => {
    throw new Error(t('cleanupFileUnreadable', file.name), { cause });
  });
  try {
    const { text } = decodeText(new Uint8Array(bytes));
    const problem = lengthProblem(text);
    if (problem) throw new Error(problem);
    return { text, fileName: file.name };
  } catch (cause) {
    throw new Error(t('cleanupFileProblem', file.name, messageOf(cause)), { cause });
  }
}

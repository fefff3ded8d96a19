import { getSystemErrorMap } from 'node:util';

/** A fault in what the command was given. The message is shown as it is. */
export class CommandError extends Error {
  override readonly name: string = 'CommandError';
}

export class UsageError extends CommandError {
  override readonly name = 'UsageError';

  constructor(problem: string) {
    super(`${problem}\nRun "tidytype --help" for the commands and their options.`);
  }
}

const SYSTEM_CAUSES = new Map([
  ['ENOENT', 'There is no such file or folder.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'Permission to read it is denied.'],
]);

/** Why something failed, in words, without Node's codes and call names. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code = '', errno = 0 } = error as NodeJS.ErrnoException;
  return SYSTEM_CAUSES.get(code) ?? getSystemErrorMap().get(errno)?.[1] ?? error.message;
}

/** Runs `action`, and blames any failure on the file or line named `subject`. */
export async function blaming<Result>(subject: string, action: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    throw new CommandError(`${subject}: ${causeOf(error)}`, { cause: error });
  }
}

import { ImportError } from '../../formats/lists/index.ts';
import { label } from '../parts/text.ts';

/** Runs an importer, and puts its refusal into the user's words. */
export async function explained<Result>(read: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (cause) {
    if (!(cause instanceof ImportError)) throw cause;
    throw new Error(label('optionsImport', cause.problem, cause.detail), { cause });
  }
}

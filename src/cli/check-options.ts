import type { CheckOptions, Engine } from '../engine/types.ts';
import type { readProfile } from '../formats/backup.ts';
import { engineOptions } from '../library/engine-options.ts';
import type { Invocation } from './arguments.ts';
import { learnFrom } from './corpus.ts';
import { blaming } from './errors.ts';
import { readInput } from './input.ts';
import type { Terminal } from './terminal.ts';

// The readers of these files are slow to load, so each is imported when its flag is given.
async function readSaved(path: string, terminal: Terminal): Promise<ReturnType<typeof readProfile>> {
  const { readProfile } = await import('../formats/backup.ts');
  const { name, text } = await readInput(path, terminal);
  return blaming(name, () => readProfile(text));
}

async function readWordList(path: string, terminal: Terminal): Promise<string[]> {
  const { ImportError } = await import('../formats/lists/reading.ts');
  const { readWords } = await import('../formats/lists/words.ts');
  const { name, text } = await readInput(path, terminal);
  return blaming(name, () => {
    try {
      const { found, skipped, unit } = readWords(text, name);
      for (const { place } of skipped) terminal.warn(`${name}: Skipped ${unit} ${place}, which is no word to accept.`);
      return found.map(({ entry }) => entry);
    } catch (cause) {
      if (!(cause instanceof ImportError)) throw cause;
      if (cause.problem === 'empty') return [];
      throw new Error(`This cannot be read as a word list (${cause.message}). Give one word a line.`, { cause });
    }
  });
}

/** Turns the flags into the engine's options, reading the profile, the word lists and the folders that they name. */
export async function resolveCheckOptions(
  invocation: Invocation,
  engine: Engine,
  terminal: Terminal,
): Promise<CheckOptions> {
  const { flags, dialect } = invocation;
  const saved = flags.profile === undefined ? undefined : await readSaved(flags.profile, terminal);
  const lists: string[][] = [];
  for (const path of flags.words ?? []) lists.push(await readWordList(path, terminal));
  const domain = flags.learn && (await learnFrom(flags.learn, engine, terminal, invocation.encoding));
  return engineOptions({ dialect, formal: flags.formal, explain: flags.explain, saved, words: lists.flat(), domain });
}

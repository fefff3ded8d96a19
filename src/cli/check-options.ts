import { EMPTY_PROFILE } from '../engine/index.ts';
import type { CheckOptions, Engine } from '../engine/types.ts';
import { readProfile } from '../formats/backup.ts';
import { parseDialect, type Flags } from './arguments.ts';
import { learnFrom } from './corpus.ts';
import { blaming } from './errors.ts';
import { readInput } from './input.ts';
import type { Terminal } from './terminal.ts';

/** Turns the flags into the engine's options, reading the profile and the folders that they name. */
export async function resolveCheckOptions(flags: Flags, engine: Engine, terminal: Terminal): Promise<CheckOptions> {
  const dialect = flags.dialect === undefined ? undefined : parseDialect(flags.dialect);
  const backup = flags.profile === undefined ? undefined : await readInput(flags.profile, terminal);
  const saved = backup && (await blaming(backup.name, () => readProfile(backup.text)));
  const profile = saved?.profile ?? EMPTY_PROFILE;
  return {
    dialect: dialect ?? saved?.dialect,
    profile: flags.learn ? { ...profile, domain: await learnFrom(flags.learn, engine, terminal) } : profile,
    sets: flags.formal ? ['formal', 'social'] : undefined,
    explain: flags.explain,
  };
}

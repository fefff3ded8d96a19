import { parseArgs, type ParseArgsConfig } from 'node:util';
import { readSets, type LabelledSet } from './sets.ts';

type Flags = Readonly<Record<string, unknown>>;

/** Runs a tool on the folder that its command line names. A failure is one line, and exit code 2. */
export function runOnSets(
  usage: string,
  flags: ParseArgsConfig['options'],
  run: (sets: LabelledSet[], seed: number, flags: Flags) => void,
): void {
  let job: Parameters<typeof run>;
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { ...flags, seed: { type: 'string', default: '1' } },
    });
    const seed = Number(values.seed);
    if (positionals.length !== 1) throw new Error('Name one folder of labelled sets.');
    if (!Number.isInteger(seed)) throw new Error('The seed must be a whole number.');
    job = [readSets(positionals[0]!), seed, values];
  } catch (error) {
    console.error(`${(error as Error).message}\nUsage: ${usage}`);
    process.exitCode = 2;
    return;
  }
  run(...job);
}

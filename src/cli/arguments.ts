import { parseArgs } from 'node:util';
import { DIALECTS, type Dialect } from '../engine/types.ts';
import { UsageError } from './errors.ts';

const OPTIONS = {
  all: { type: 'boolean' },
  dialect: { type: 'string' },
  email: { type: 'boolean' },
  explain: { type: 'boolean' },
  formal: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  jsonl: { type: 'boolean' },
  learn: { type: 'string', multiple: true },
  profile: { type: 'string' },
  version: { type: 'boolean', short: 'v' },
} as const;

const OPTIONS_OF_COMMAND = {
  check: ['dialect', 'formal', 'learn', 'profile', 'explain', 'jsonl'],
  clean: ['dialect', 'formal', 'learn', 'profile', 'all', 'email'],
  terms: [],
} satisfies Record<string, (keyof typeof OPTIONS)[]>;

export type CommandName = keyof typeof OPTIONS_OF_COMMAND;
export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

export interface Invocation {
  readonly command: CommandName;
  /** Never empty: `-` stands for standard input. */
  readonly paths: readonly string[];
  readonly flags: Flags;
}

export function parseArguments(args: readonly string[]): Invocation | 'help' | 'version' {
  const { values: flags, positionals } = parseOptions([...args]);
  const [command, ...paths] = positionals;
  if (flags.help || command === 'help') return 'help';
  if (flags.version) return 'version';
  if (command === undefined) throw new UsageError('Name a command: clean, check or terms.');
  if (!isCommand(command)) throw new UsageError(`Unknown command "${command}". Use clean, check or terms.`);
  const allowed: readonly string[] = OPTIONS_OF_COMMAND[command];
  const stray = Object.keys(flags).find((name) => !allowed.includes(name));
  if (stray) throw new UsageError(`--${stray} is not an option of "${command}".`);
  if (paths.length === 0) paths.push('-');
  if ([...paths, ...(flags.learn ?? []), flags.profile].filter((path) => path === '-').length > 1) {
    throw new UsageError('Standard input can be read only once. Name a file for the other input.');
  }
  return { command, paths, flags };
}

/** Takes `en-GB`, and `en_gb` as locales are often written. */
export function parseDialect(name: string): Dialect {
  const wanted = name.toLowerCase().replace('_', '-');
  const dialect = DIALECTS.find((known) => known.toLowerCase() === wanted);
  if (!dialect) throw new Error(`Unknown dialect ${JSON.stringify(name)}. Use one of ${DIALECTS.join(', ')}.`);
  return dialect;
}

function isCommand(name: string): name is CommandName {
  return Object.hasOwn(OPTIONS_OF_COMMAND, name);
}

function parseOptions(args: string[]): { values: Flags; positionals: string[] } {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node's later sentences give advice that fits a programmer, not a user.
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

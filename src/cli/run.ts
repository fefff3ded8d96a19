import packageJson from '../../package.json' with { type: 'json' };
import type { Engine } from '../engine/types.ts';
import { parseArguments, type Invocation } from './arguments.ts';
import { checkJsonl } from './check-jsonl.ts';
import { resolveCheckOptions } from './check-options.ts';
import { check } from './check.ts';
import { clean } from './clean.ts';
import { causeOf } from './errors.ts';
import { HELP } from './help.ts';
import { EXIT, type ExitStatus, type Session } from './session.ts';
import { OutputClosed, Terminal, type Streams } from './terminal.ts';
import { terms } from './terms.ts';

/** Runs one command line. Every failure becomes a message and a status, never a stack trace. */
export async function run(args: readonly string[], streams: Streams, loadEngine: () => Engine): Promise<ExitStatus> {
  const terminal = new Terminal(streams);
  let status: ExitStatus = EXIT.success;
  const exitWith = (raised: ExitStatus): void => {
    if (raised > status) status = raised;
  };
  try {
    const invocation = parseArguments(args);
    if (invocation === 'help') await terminal.write(HELP);
    else if (invocation === 'version') await terminal.write(`${packageJson.version}\n`);
    else {
      const engine = loadEngine();
      const options = await resolveCheckOptions(invocation.flags, engine, terminal);
      await dispatch({ engine, options, terminal, exitWith }, invocation);
    }
  } catch (error) {
    if (!(error instanceof OutputClosed)) {
      terminal.warn(causeOf(error));
      exitWith(EXIT.error);
    }
  }
  terminal.clearProgress();
  return status;
}

function dispatch(session: Session, invocation: Invocation): Promise<void> {
  const commands = { check: invocation.flags.jsonl ? checkJsonl : check, clean, terms };
  return commands[invocation.command](session, invocation);
}

import packageJson from '../../package.json' with { type: 'json' };
import type { Engine } from '../engine/types.ts';
import { parseArguments, type Invocation } from './arguments.ts';
import { checkJsonl } from './check-jsonl.ts';
import { resolveCheckOptions } from './check-options.ts';
import { check } from './check.ts';
import { clean, cleanFiles } from './clean.ts';
import { causeOf } from './errors.ts';
import { HELP } from './help.ts';
import { Pool, type StartWorker } from './pool.ts';
import { EXIT, type ExitStatus, type Session } from './session.ts';
import { OutputClosed, Terminal, type Streams } from './terminal.ts';
import { terms } from './terms.ts';

/** Runs one command line. Every failure becomes a message and a status, never a stack trace. */
export async function run(
  args: readonly string[],
  streams: Streams,
  loadEngine: () => Promise<Engine>,
  startWorker?: StartWorker,
): Promise<ExitStatus> {
  const terminal = new Terminal(streams);
  let status: ExitStatus = EXIT.success;
  const exitWith = (raised: ExitStatus): void => {
    if (raised > status) status = raised;
  };
  const fail = (error: unknown): void => {
    terminal.warn(causeOf(error));
    exitWith(EXIT.error);
  };
  try {
    const invocation = parseArguments(args);
    if (invocation === 'help') await terminal.write(HELP);
    else if (invocation === 'version') await terminal.write(`${packageJson.version}\n`);
    else {
      const engine = await loadEngine();
      const options = await resolveCheckOptions(invocation, engine, terminal);
      // A learned domain holds functions, which cannot be sent to a thread.
      const pool = new Pool(engine, options, invocation.flags.learn ? 1 : invocation.jobs, startWorker);
      await dispatch({ engine, options, pool, terminal, exitWith, fail }, invocation).finally(() => pool.close());
    }
  } catch (error) {
    if (!(error instanceof OutputClosed)) fail(error);
  }
  terminal.clearProgress();
  return status;
}

function dispatch(session: Session, invocation: Invocation): Promise<void> {
  const { jsonl, diff, write } = invocation.flags;
  const commands = { check: jsonl ? checkJsonl : check, clean: diff || write ? cleanFiles : clean, terms };
  return commands[invocation.command](session, invocation);
}

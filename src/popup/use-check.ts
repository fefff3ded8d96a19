import { useEffect, useRef } from 'preact/hooks';
import { send, type Finding } from '../protocol/index.ts';
import type { Change } from './model/changes.ts';
import { findChanges, type Checker } from './model/find-changes.ts';
import type { Action, State } from './model/state.ts';

const TYPING_PAUSE_MS = 200;
const REDRAW_MS = 100;
const REMEMBERED_PIECES = 2_000;

/** Checks the text whenever the state says that a check is running. */
export function useCheck(state: State, dispatch: (action: Action) => void, onError: (error: unknown) => void): void {
  // An edit or a resumed check asks the worker only for the pieces that are new.
  const answers = useRef(new Map<string, readonly Finding[]>()).current;
  const lastLength = useRef(0);

  useEffect(() => {
    const isKeystroke = Math.abs(state.text.length - lastLength.current) === 1;
    lastLength.current = state.text.length;
    if (state.text === '' || answers.size > REMEMBERED_PIECES) answers.clear();
    if (state.check !== 'running') return;
    const stop = new AbortController();
    const start = (): void => {
      runCheck(state, workerChecker(state, answers), dispatch, stop.signal).catch((error: unknown) => {
        if (stop.signal.aborted) return;
        dispatch({ type: 'stop' });
        onError(error);
      });
    };
    const timer = setTimeout(start, isKeystroke ? TYPING_PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [state.text, state.formal, state.email, state.check]);
}

async function runCheck(
  state: State,
  checker: Checker,
  dispatch: (action: Action) => void,
  signal: AbortSignal,
): Promise<void> {
  const changes: Change[] = [];
  let drawnAt = -Infinity;
  for await (const batch of findChanges(state.text, checker)) {
    if (signal.aborted) return;
    for (const change of batch.changes) changes.push(change);
    if (performance.now() - drawnAt < REDRAW_MS) continue;
    dispatch({ type: 'found', for: state, changes: [...changes], reached: batch.reached });
    drawnAt = performance.now();
  }
  dispatch({ type: 'found', for: state, changes, reached: Infinity });
}

function workerChecker({ formal, email }: State, answers: Map<string, readonly Finding[]>): Checker {
  return {
    findEmailChanges: async (text) => (email ? (await send('findEmailChanges', { text })).changes : []),
    async checkPiece(text) {
      const key = `${formal} ${text}`;
      const findings = answers.get(key) ?? (await send('checkPiece', { text, formal })).findings;
      answers.set(key, findings);
      return findings;
    },
  };
}

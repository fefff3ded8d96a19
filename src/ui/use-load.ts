import { useCallback, useEffect, useRef, useState } from 'preact/hooks';

export interface Loaded<Value> {
  /** The last value that arrived. It stays while the next one loads. */
  readonly value: Value | undefined;
  readonly error: string | undefined;
  readonly reload: () => Promise<void>;
  /** Shows a change before the worker has confirmed it. */
  readonly assume: (value: Value) => void;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Loads a value now, when a dependency changes, and when the user returns to the page, since another tab may have
 * changed it meanwhile. A late answer to an older question is dropped.
 */
export function useLoad<Value>(load: () => Promise<Value>, dependencies: readonly unknown[] = []): Loaded<Value> {
  const [state, setState] = useState<{ value?: Value; error?: string }>({});
  const latest = useRef({ load, turn: 0 });
  latest.current.load = load;

  const reload = useCallback(async () => {
    const turn = ++latest.current.turn;
    try {
      const value = await latest.current.load();
      if (turn === latest.current.turn) setState({ value });
    } catch (error) {
      if (turn === latest.current.turn) setState(({ value }) => ({ value, error: messageOf(error) }));
    }
  }, []);

  useEffect(() => {
    const refresh = (): void => void reload();
    refresh();
    window.addEventListener('focus', refresh);
    return () => window.removeEventListener('focus', refresh);
  }, [...dependencies]);

  const assume = (value: Value): void => {
    latest.current.turn++;
    setState({ value });
  };
  return { value: state.value, error: state.error, reload, assume };
}

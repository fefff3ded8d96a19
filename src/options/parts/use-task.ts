import { useRef, useState } from 'preact/hooks';
import { messageOf } from '../../ui/index.ts';

export interface Task {
  readonly busy: boolean;
  readonly error: string | undefined;
  /** Does nothing while the last run is going on, so that a double click acts once. */
  readonly run: (action: () => unknown) => void;
}

/** An action whose failure is shown in place, as a form or a dialog needs. */
export function useTask(): Task {
  const [state, setState] = useState<{ busy: boolean; error?: string }>({ busy: false });
  const running = useRef(false);
  const run = async (action: () => unknown): Promise<void> => {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    try {
      await action();
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, error: messageOf(error) });
    } finally {
      running.current = false;
    }
  };
  return { busy: state.busy, error: state.error, run: (action) => void run(action) };
}

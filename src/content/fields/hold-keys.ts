import { consume, listen } from '../dom.ts';

export interface HeldKeys {
  /** The text typed since the last call. */
  take(): string;
  release(): void;
}

/** Holds typing back while a word is selected for a fix, where a key would overwrite it. */
export function holdKeys(): HeldKeys {
  const holding = new AbortController();
  let held = '';
  listen(
    window,
    ['beforeinput'],
    (event) => {
      if (!event.isTrusted || event.inputType !== 'insertText') return;
      held += event.data ?? '';
      consume(event);
    },
    holding.signal,
  );
  return {
    take() {
      const keys = held;
      held = '';
      return keys;
    },
    release: () => holding.abort(),
  };
}

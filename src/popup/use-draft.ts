import { useLayoutEffect, useRef } from 'preact/hooks';
import { saveDraft } from './draft-store.ts';
import { toDraft, type State } from './model/state.ts';
import type { Opening } from './opening.ts';

/** A popup closes without warning, so a short text is saved at once. A long one waits for a pause. */
const SHORT_TEXT = 50_000;
const PAUSE_MS = 300;

/** Keeps the stored draft in step with the state, unless the text is private. */
export function useDraft(state: State, opening: Opening, onError: (error: unknown) => void): void {
  const unsaved = useRef(opening.unsaved);
  const savedText = useRef(opening.draft.text);

  useLayoutEffect(() => {
    const isDue = unsaved.current && !opening.isPrivate;
    unsaved.current = true;
    if (!isDue) return;
    const save = (): void => {
      removeEventListener('pagehide', save);
      savedText.current = state.text;
      saveDraft(toDraft(state)).catch(onError);
    };
    if (state.text.length <= SHORT_TEXT || savedText.current === '') return save();
    const timer = setTimeout(save, PAUSE_MS);
    addEventListener('pagehide', save);
    return () => {
      clearTimeout(timer);
      removeEventListener('pagehide', save);
    };
  }, [state.text, state.formal, state.email, state.decisions]);
}

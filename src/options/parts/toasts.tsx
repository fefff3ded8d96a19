import { type ComponentChildren, createContext, type VNode } from 'preact';
import { useContext, useLayoutEffect, useState } from 'preact/hooks';
import { Button, messageOf, t } from '../../ui/index.ts';

interface Toast {
  readonly message: string;
  readonly failed?: boolean;
  readonly undo?: (() => Promise<unknown>) | undefined;
}

const ShowToast = createContext<(toast: Toast | undefined) => void>(() => {});

export function useToast(): (toast: Toast) => void {
  return useContext(ShowToast);
}

/** Runs an action, then shows `done` or the failure. */
export type Act = (action: () => Promise<unknown>, done?: string, undo?: Toast['undo']) => Promise<void>;

export function useAct(): Act {
  const show = useContext(ShowToast);
  return async (action, done, undo) => {
    try {
      await action();
      show(done === undefined ? undefined : { message: done, undo });
    } catch (error) {
      show({ message: messageOf(error), failed: true });
    }
  };
}

/** Gives its children `useAct`. A toast has no timer: it stays until it is closed or the next action replaces it. */
export function Toasts({ children }: { children: ComponentChildren }): VNode {
  const [toast, setToast] = useState<Toast>();
  return (
    <ShowToast.Provider value={setToast}>
      {children}
      <div class="toast-area" role="status">
        {toast && <ToastView toast={toast} onClose={() => setToast(undefined)} />}
      </div>
    </ShowToast.Provider>
  );
}

function ToastView({ toast, onClose }: { toast: Toast; onClose: () => void }): VNode {
  const act = useAct();
  const undo = (): void => {
    if (!toast.undo) return;
    onClose();
    void act(toast.undo, t('optionsUndone'));
  };

  useLayoutEffect(() => {
    const undoByKey = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.key !== 'z' || !toast.undo) return;
      if (document.querySelector('dialog[open], :is(input, textarea):read-write:focus')) return;
      event.preventDefault();
      undo();
    };
    window.addEventListener('keydown', undoByKey);
    return () => window.removeEventListener('keydown', undoByKey);
  }, [toast]);

  return (
    <div class={toast.failed ? 'toast failed' : 'toast'}>
      <span>{toast.message}</span>
      {toast.undo && (
        <Button variant="quiet" aria-keyshortcuts="Control+Z Meta+Z" onClick={undo}>
          {t('optionsUndo')}
        </Button>
      )}
      <Button variant="quiet" onClick={onClose}>
        {t('optionsDismiss')}
      </Button>
    </div>
  );
}

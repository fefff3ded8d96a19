import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button, t } from '../../ui/index.ts';
import { Form } from './form.tsx';

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}

/** Modal for as long as it is rendered. The focus returns to where it came from. */
export function Dialog({ title, onClose, children }: DialogProps): VNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <div class="stack">
        <h2 id={id}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}

interface ConfirmProps extends DialogProps {
  action: string;
  onConfirm: () => Promise<unknown>;
}

/** Asks before a step that cannot be undone. Cancel comes first, so it has the focus. */
export function Confirm({ action, onConfirm, children, ...dialog }: ConfirmProps): VNode {
  return (
    <Dialog {...dialog}>
      <Form onSubmit={() => onConfirm().then(dialog.onClose)}>
        {children}
        <div class="row end">
          <Button onClick={dialog.onClose}>{t('optionsCancel')}</Button>
          <Button type="submit" variant="danger">
            {action}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

/** A button for such a step. */
export function ConfirmButton(props: Omit<ConfirmProps, 'onClose'>): VNode {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button variant="danger" onClick={() => setAsking(true)}>
        {props.action}
      </Button>
      {asking && <Confirm {...props} onClose={() => setAsking(false)} />}
    </>
  );
}

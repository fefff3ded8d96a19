import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect } from 'preact/hooks';
import { Notice } from '../../ui/index.ts';
import { useTask } from './use-task.ts';

/** Runs `onSubmit` once at a time, and shows what it throws. The fields keep what was typed. */
export function Form({ onSubmit, children }: { onSubmit: () => unknown; children: ComponentChildren }): VNode {
  const { busy, error, run } = useTask();
  const submit = (event: Event): void => {
    event.preventDefault();
    run(onSubmit);
  };
  return (
    <form class="stack" aria-busy={busy} onSubmit={submit}>
      {children}
      {error && <Notice tone="error">{error}</Notice>}
    </form>
  );
}

const MOST_ROWS = 8;

interface TextFieldProps {
  label: string;
  value: string;
  onInput: (value: string) => void;
  placeholder?: string;
  type?: 'text' | 'password';
  /** With one row, the field grows with its text, Enter submits and Shift+Enter breaks the line. */
  rows?: number;
  /** Takes the focus when it appears. */
  focused?: boolean;
}

export function TextField({ label, onInput, rows, focused, type, ...rest }: TextFieldProps): VNode {
  const id = useId();
  useLayoutEffect(() => {
    if (focused) document.getElementById(id)?.focus();
  }, []);
  const common = { ...rest, id, autocomplete: 'off', autocapitalize: 'off', spellcheck: false } as const;
  // Preact's types give each type of input its own attributes, and take no union of two.
  const typed = type === 'password' ? ({ type } as const) : ({ type: 'text' } as const);
  const submitOnEnter = (event: KeyboardEvent & { currentTarget: HTMLTextAreaElement }): void => {
    if (rows !== 1 || event.key !== 'Enter' || event.shiftKey || event.isComposing || !event.currentTarget.form) return;
    event.preventDefault();
    event.currentTarget.form.requestSubmit();
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {rows ? (
        <textarea
          {...common}
          class={rows === 1 ? 'growing' : undefined}
          // For browsers that cannot size a field by its content.
          rows={Math.max(rows, Math.min(MOST_ROWS, rest.value.split('\n').length))}
          onKeyDown={submitOnEnter}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      ) : (
        <input {...common} {...typed} onInput={(event) => onInput(event.currentTarget.value)} />
      )}
    </div>
  );
}

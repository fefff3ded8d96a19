import type { TargetedClipboardEvent, TargetedInputEvent, VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { lengthProblem } from '../intake.ts';
import { asShown, followShown, spliceShown } from '../model/line-ends.ts';

interface TextBoxProps {
  text: string;
  placeholder: string;
  /** A paste that makes the text longer than this is reported, but not put in the textarea. */
  longestShown: number;
  onEdit: (text: string) => void;
  onError: (problem: string) => void;
}

/** A textarea that keeps the text's own line ends, and refuses text past the limit. */
export function TextBox({ text, placeholder, longestShown, onEdit, onError }: TextBoxProps): VNode {
  const shown = useMemo(() => asShown(text), [text]);
  const afterPaste = useRef<string | undefined>(undefined);

  const paste = (event: TargetedClipboardEvent<HTMLTextAreaElement>): void => {
    const { selectionStart, selectionEnd } = event.currentTarget;
    const next = spliceShown(text, selectionStart, selectionEnd, event.clipboardData?.getData('text/plain') ?? '');
    const problem = lengthProblem(next);
    if (!problem && next.length <= longestShown) {
      // The browser makes the paste, so that it can be undone.
      afterPaste.current = next;
      return;
    }
    event.preventDefault();
    if (problem) onError(problem);
    else onEdit(next);
  };

  const input = ({ currentTarget: box }: TargetedInputEvent<HTMLTextAreaElement>): void => {
    const pasted = afterPaste.current;
    afterPaste.current = undefined;
    const next = pasted !== undefined && asShown(pasted) === box.value ? pasted : followShown(text, box.value);
    const problem = lengthProblem(next);
    if (!problem) return onEdit(next);
    box.value = shown;
    onError(problem);
  };

  return (
    <textarea
      aria-labelledby="source-heading"
      placeholder={placeholder}
      spellcheck={false}
      value={shown}
      onPaste={paste}
      onInput={input}
    />
  );
}

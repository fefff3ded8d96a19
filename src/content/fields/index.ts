import { contentEditable } from './content-editable.ts';
import { isRuledOut } from './eligibility.ts';
import type { Adapter } from './field.ts';
import { textInput } from './text-input.ts';
import { textarea } from './textarea.ts';

const ADAPTERS: readonly Adapter[] = [textarea, textInput, contentEditable];

export interface FoundField {
  readonly element: HTMLElement;
  readonly adapter: Adapter;
}

/** The field that the focused element belongs to, unless it must never be read. */
export function findField(focused: Element): FoundField | null {
  for (const adapter of ADAPTERS) {
    const element = adapter.find(focused);
    if (element) return isRuledOut(element) ? null : { element, adapter };
  }
  return null;
}

import type { Adapter } from './field.ts';
import { isWritable, TextControl } from './text-control.ts';

/** These take a query or a code, not prose. */
const PICKER = '[list], [pattern], [role=combobox], [role=searchbox], [role=spinbutton], [role=search] *, search *';
/** Too short for a sentence. */
const SHORTEST_LIMIT = 10;

function takesProse(input: HTMLInputElement): boolean {
  return input.type === 'text' && !input.matches(PICKER) && (input.maxLength < 0 || input.maxLength > SHORTEST_LIMIT);
}

export const textInput: Adapter = {
  find: (focused) =>
    focused instanceof HTMLInputElement && isWritable(focused) && takesProse(focused) ? focused : null,
  open: (element, host) => new TextControl(element as HTMLInputElement, host, 'one-line'),
};

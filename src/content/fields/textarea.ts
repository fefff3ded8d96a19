import type { Adapter } from './field.ts';
import { isWritable, TextControl } from './text-control.ts';

export const textarea: Adapter = {
  find: (focused) => (focused instanceof HTMLTextAreaElement && isWritable(focused) ? focused : null),
  open: (element, host) => new TextControl(element as HTMLTextAreaElement, host, 'lines'),
};

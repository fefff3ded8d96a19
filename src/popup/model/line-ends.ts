/** A textarea turns every line end into `\n`. These keep the real text, with its own line ends, in step with one. */
import { editBetween } from './edits.ts';

export function asShown(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Puts `inserted` in place of the span between two of the textarea's offsets. */
export function spliceShown(text: string, start: number, end: number, inserted: string): string {
  return text.slice(0, realOffset(text, start)) + inserted + text.slice(realOffset(text, end));
}

/** The real text once the textarea reads `shown`. A typed line break takes the form of the text's first. */
export function followShown(text: string, shown: string): string {
  if (!text.includes('\r')) return shown;
  const { start, end, length } = editBetween(asShown(text), shown);
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  return spliceShown(text, start, end, shown.slice(start, start + length).replaceAll('\n', lineEnd));
}

function realOffset(text: string, shownOffset: number): number {
  let offset = shownOffset;
  for (let pair = text.indexOf('\r\n'); pair >= 0 && pair < offset; pair = text.indexOf('\r\n', pair + 2)) offset++;
  return offset;
}

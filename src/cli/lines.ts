import { isUtf8 } from 'node:buffer';
import { decodeText } from '../formats/decode.ts';
import { refuseOversize } from './input.ts';

const LINE_FEED = 0x0a;

/** The lines of a stream, each as soon as it is complete, so that a caller can wait for one answer at a time. */
export async function* readLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let held: Buffer[] = [];
  let heldBytes = 0;
  let streamable = true;
  for await (const chunk of chunks) {
    // UTF-16 and binary files hold zeros. They cannot be cut at a byte, so they are decoded whole.
    streamable &&= !chunk.includes(0);
    let from = 0;
    for (let end; streamable && (end = chunk.indexOf(LINE_FEED, from) + 1) > 0; from = end) {
      yield* decodeLines(Buffer.concat([...held, chunk.subarray(from, end)]));
      held = [];
      heldBytes = 0;
    }
    held.push(chunk.subarray(from));
    refuseOversize((heldBytes += chunk.length - from));
  }
  if (heldBytes > 0) yield* decodeLines(Buffer.concat(held));
}

function decodeLines(bytes: Buffer): string[] {
  const isPlainJson = bytes[0] === 0x7b && isUtf8(bytes) && !bytes.includes(0);
  const text = isPlainJson ? bytes.toString() : decodeText(bytes).text;
  return text.replace(/(?:\r\n?|\n)$/, '').split(/\r\n?|\n/);
}

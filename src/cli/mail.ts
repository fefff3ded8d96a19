import type { Decode } from '../email/mime/index.ts';
import { causeOf } from './errors.ts';
import type { Terminal } from './terminal.ts';

/**
 * What the writers wrote in a file's messages, one message at a time, so a mailbox of any size takes little memory.
 * A message that cannot be read is reported to `onFailure`, and the rest go on.
 */
export async function* readMail(
  file: { readonly name: string; readonly bytes: Uint8Array; readonly decode: Decode },
  terminal: Terminal,
  onFailure: (problem: string) => void,
): AsyncGenerator<string> {
  // The mail parsers are slow to load, and most runs need none.
  const { cleanEmail } = await import('../email/index.ts');
  const { openMessage, splitMailbox } = await import('../email/mime/index.ts');
  const messages = [...splitMailbox(file.bytes)];
  for (const [index, bytes] of messages.entries()) {
    const name = messages.length > 1 ? `${file.name}, message ${index + 1}` : file.name;
    try {
      const { text, attachments, doubtfulCharacters } = await openMessage(bytes, file.decode);
      // Even with --all, a line that may be part of the message stays: nobody is there to see it go.
      const cleaned = cleanEmail(text);
      if (attachments.length > 0)
        terminal.warn(`${name}: Attachments are left out: ${printable(attachments.join(', '))}`);
      if (doubtfulCharacters)
        terminal.warn(
          `${name}: Some characters may be wrong. They are not in a charset that it declares and TidyType knows.`,
        );
      yield index === 0 ? cleaned : (text.includes('\r\n') ? '\r\n' : '\n') + cleaned;
    } catch (error) {
      onFailure(`${name}: ${causeOf(error)}`);
    }
  }
}

/** The sender chose these names, and a control character could rewrite the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '?');
}

import type { Browser } from 'webextension-polyfill';
import { RequestError } from './errors.ts';
import type { Answer, Message, Payload, Reply, RequestType } from './requests.ts';

// Both browsers give `chrome` promises in Manifest V3. The polyfill would throw wherever a test imports the protocol.
declare const chrome: Browser;

/** The pause before each repeat, in milliseconds. */
const RETRY_DELAYS = [0, 100, 400, 1500];

/**
 * Asks the worker, and throws a `RequestError` if it refuses.
 * A worker that is stopped drops the requests in hand, so those are repeated, which wakes it.
 */
export async function send<Type extends RequestType>(type: Type, payload: Payload<Type>): Promise<Reply<Type>> {
  let answer = await deliver({ type, payload });
  for (const delay of RETRY_DELAYS) {
    if (answer) break;
    await new Promise((resolve) => setTimeout(resolve, delay));
    answer = await deliver({ type, payload });
  }
  if (!answer) throw new RequestError('unreachable', chrome.i18n.getMessage('worker_unreachable'));
  if (!answer.ok) throw new RequestError(answer.error.code, answer.error.message);
  return answer.reply;
}

async function deliver<Type extends RequestType>(message: Message<Type>): Promise<Answer<Type> | undefined> {
  try {
    return await chrome.runtime.sendMessage<Message<Type>, Answer<Type> | undefined>(message);
  } catch (error) {
    // An orphan has lost `i18n` too.
    if (isOrphaned()) throw new RequestError('orphaned', 'TidyType was updated or removed.');
    if (/exceeded maximum/i.test(String(error))) {
      throw new RequestError('too-large', chrome.i18n.getMessage('worker_messageTooLarge'));
    }
    return undefined;
  }
}

function isOrphaned(): boolean {
  return (chrome as Partial<Browser>).runtime?.id === undefined;
}

import * as v from 'valibot';
import type { Answer, Reply, Requests, RequestType } from '../protocol/index.ts';
import type { Caller } from './caller.ts';
import { explain, refusal } from './failures.ts';
import type { Handler, Handlers } from './handler.ts';

const envelope = v.strictObject({ type: v.string(), payload: v.unknown() });

/** Every message gets an answer: silence would tell the sender that the worker was stopped, and make it ask again. */
export async function answer(handlers: Handlers<Requests>, message: unknown, caller: Caller): Promise<Answer> {
  try {
    if (!v.is(envelope, message) || !Object.hasOwn(handlers, message.type)) throw refusal('invalid', 'type');
    const handle: Handler<Reply<RequestType>> = handlers[message.type as RequestType];
    return { ok: true, reply: await handle(message.payload, caller) };
  } catch (error) {
    return { ok: false, error: explain(error) };
  }
}

import * as v from 'valibot';
import type { Caller } from './caller.ts';
import { refusal } from './failures.ts';

/** Answers one kind of request, after checking who sent it and what it holds. */
export type Handler<Reply> = (payload: unknown, caller: Caller) => Promise<Reply>;

/** A handler that is tied to its payload's type, so that a schema cannot drift from the protocol. */
type TypedHandler<Payload, Reply> = Handler<Reply> & { readonly accepts?: (payload: Payload) => void };

export type Handlers<Requests> = {
  readonly [Type in keyof Requests]: Requests[Type] extends { request: infer Payload; reply: infer Reply }
    ? TypedHandler<Payload, Reply>
    : never;
};

type Work<Payload, Reply> = (payload: Payload, caller: Caller) => Reply | Promise<Reply>;

/** For a request that content scripts may send. Its reply must list nothing of the user's. */
export function forAnyone<Payload, Reply>(
  schema: v.GenericSchema<unknown, Payload>,
  work: Work<Payload, Reply>,
): TypedHandler<DeepReadonly<Payload>, Reply> {
  return async (payload, caller) => work(validate(schema, payload), caller);
}

/** For a request that only the extension's own pages may send. */
export function forPages<Payload, Reply>(
  schema: v.GenericSchema<unknown, Payload>,
  work: Work<Payload, Reply>,
): TypedHandler<DeepReadonly<Payload>, Reply> {
  return async (payload, caller) => {
    if (!caller.isPage) throw refusal('forbidden');
    return work(validate(schema, payload), caller);
  };
}

type DeepReadonly<Value> = { readonly [Key in keyof Value]: DeepReadonly<Value[Key]> };

function validate<Payload>(schema: v.GenericSchema<unknown, Payload>, payload: unknown): Payload {
  const result = v.safeParse(schema, payload, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const place = v.getDotPath(issue) ?? 'payload';
  if (issue.type === 'max_length') throw refusal('too-large', place, Number(issue.requirement).toLocaleString());
  throw refusal('invalid', place);
}

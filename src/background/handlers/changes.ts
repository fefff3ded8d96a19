import type { PageRequests } from '../../protocol/index.ts';
import type { Handlers } from '../handler.ts';
import { announceChange } from '../tabs.ts';

export type PageHandlers<Type extends keyof PageRequests> = Handlers<Pick<PageRequests, Type>>;

/** Waits for a change to be stored, then has open tabs check their fields again. */
export async function announced<Result>(change: Promise<Result>): Promise<Result> {
  const result = await change;
  await announceChange();
  return result;
}

/** The same, for a request whose reply is empty. */
export async function confirmed(change: Promise<void>): Promise<null> {
  await announced(change);
  return null;
}

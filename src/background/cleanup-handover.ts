import browser from 'webextension-polyfill';
import type { Handover } from '../protocol/index.ts';

/** A text waits here for the moment that its tab takes to open, so that a private one is never stored. */
const waiting = new Map<string, Handover>();

export async function openInTab(handover: Handover): Promise<void> {
  const id = crypto.randomUUID();
  waiting.set(id, handover);
  await browser.tabs.create({ url: browser.runtime.getURL(`src/popup/index.html?tab&handover=${id}`) });
}

export function takeHandover(id: string): Handover | null {
  const handover = waiting.get(id) ?? null;
  waiting.delete(id);
  return handover;
}

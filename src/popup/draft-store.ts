/** The draft is in session storage: in memory until the browser quits, and closed to content scripts. */
import * as v from 'valibot';
import browser from 'webextension-polyfill';
import { draftSchema, type Draft } from '../protocol/cleanup-requests.ts';

const KEY = 'cleanupDraft';

export async function loadDraft(): Promise<Draft | undefined> {
  const stored = v.safeParse(draftSchema, (await browser.storage.session.get(KEY))[KEY]);
  return stored.success ? stored.output : undefined;
}

export function saveDraft(draft: Draft): Promise<void> {
  return draft.text === '' ? browser.storage.session.remove(KEY) : browser.storage.session.set({ [KEY]: draft });
}

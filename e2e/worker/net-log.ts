import { readFile } from 'node:fs/promises';
import type { Extension } from '../support/index.ts';

/** Who started a request that no page, worker or content script did: a navigation, or the browser's own errand. */
export const BROWSER = 'not an origin';

export const netLogArgs = (path: string) => [`--log-net-log=${path}`];

/**
 * Quits the browser, and lists every request that reached its network stack. Unlike Playwright's events, Chromium's
 * own log covers workers that were restarted, frames, beacons and sockets.
 */
export async function requestsMade(extension: Extension, path: string): Promise<{ url: string; initiator: string }[]> {
  await extension.context.close();
  const { constants, events } = JSON.parse(await readFile(path, 'utf8'));
  return events
    .filter(({ type, params }) => type === constants.logEventTypes.URL_REQUEST_START_JOB && params?.url)
    .map(({ params: { url, initiator } }) => ({ url, initiator }));
}

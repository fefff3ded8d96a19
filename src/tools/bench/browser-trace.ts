import type { Page } from '@playwright/test';

/** Times are in microseconds. `tdur` counts only while the thread had a processor. */
export interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly ts: number;
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly data?: { readonly type?: string; readonly frame?: string } };
}

/** The browser's timeline while `act` runs, in order of time, an outer event before those inside it. */
export async function trace(page: Page, act: () => Promise<void>): Promise<TraceEvent[]> {
  const session = await page.context().newCDPSession(page);
  const chunks: unknown[][] = [];
  session.on('Tracing.dataCollected', ({ value }) => chunks.push(value));
  const complete = new Promise((resolve) => session.once('Tracing.tracingComplete', resolve));
  const includedCategories = ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'];
  await session.send('Tracing.start', { traceConfig: { includedCategories, excludedCategories: ['*'] } });
  await act();
  await session.send('Tracing.end');
  await complete;
  await session.detach();
  return (chunks.flat() as TraceEvent[]).sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0));
}

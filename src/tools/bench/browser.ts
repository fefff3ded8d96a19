/** The content script in real Chromium, with the built extension: how soon it underlines, and what it costs a page. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extension } from '../browser/extension.ts';
import { startServer } from '../browser/server.ts';
import { idleCost } from './browser-idle.ts';
import { FIELDS, KEY_INTERVALS, keystrokeCost } from './browser-keystrokes.ts';
import { underlineDelays } from './browser-latency.ts';
import { figure, percentile, type Table } from './table.ts';
import { fillProfile } from './worker-profile.ts';

const WARM_WORDS = 100;
const COLD_WORDS = 20;

export async function measureBrowser(): Promise<Table> {
  const profile = await mkdtemp(join(tmpdir(), 'tidytype-'));
  const extension = new Extension('dist/chromium', profile, { headless: true });
  const server = await startServer();
  try {
    await extension.start();
    const rows = [['Measure', 'Median', '95th percentile', 'Most']];
    const add = (measure: string, times: number[]): void => {
      rows.push([measure, ...[0.5, 0.95, 1].map((share) => `${figure(percentile(times, share))} ms`)]);
    };
    for (const [name, field] of Object.entries(FIELDS)) {
      for (const interval of Object.values(KEY_INTERVALS)) {
        const { keystrokes, tasks } = await keystrokeCost(extension, server, field, interval);
        add(`Script time per keystroke, ${name}, a key every ${interval} ms`, keystrokes);
        add('Script time per task, from the first focus on', tasks);
      }
    }
    const { timers, messages } = await idleCost(extension, server);
    rows.push(['Timers on an idle page with 50 frames', '', '', `${timers}`]);
    rows.push(['Messages from that page', '', '', `${messages}`]);

    const stop = (): Promise<void> => extension.stopWorker();
    add('Finished word to underline', await underlineDelays(extension, server, WARM_WORDS));
    add('The same, worker stopped', await underlineDelays(extension, server, COLD_WORDS, stop));
    await fillProfile(await extension.visit(`${extension.origin}/manifest.json`));
    add('Finished word to underline, full profile', await underlineDelays(extension, server, WARM_WORDS));
    add('The same, worker stopped, full profile', await underlineDelays(extension, server, COLD_WORDS, stop));
    return { title: `Typing in Chromium ${extension.context.browser()?.version() ?? ''}`, rows };
  } finally {
    await extension.context.close();
    await server.close();
    await rm(profile, { recursive: true, force: true, maxRetries: 3 });
  }
}

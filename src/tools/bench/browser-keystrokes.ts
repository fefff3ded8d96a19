/**
 * The content script's main-thread time in a field of 10,000 words with 500 misspelt.
 * The page has no script, so all script time in the browser's trace is the extension's, with any layout that it forces.
 */
import { expect } from '@playwright/test';
import type { Extension } from '../browser/extension.ts';
import type { PageServer } from '../browser/server.ts';
import { trace, type TraceEvent } from './browser-trace.ts';
import { glossParagraphs } from './corpus.ts';

const WORDS = 10_000;
const TYPO_EVERY = 20;
const PARAGRAPH_WORDS = 100;
const TYPED =
  'We will recieve the pakage on Monday, and then send it on to the office. They asked for it twice. '.repeat(3);
/** In milliseconds. In a burst, a word in the middle of a line is not asked about at each key. */
export const KEY_INTERVALS = { burst: 80, steady: 160 };
const FIRST_CHECK_TIME = 60_000;

const STYLE = 'style="width: 800px; height: 600px; overflow: auto; font: 16px/1.4 sans-serif"';

type Field = (paragraphs: string[]) => string;

export const FIELDS: Record<string, Field> = {
  textarea: (paragraphs) => `<textarea id="field" ${STYLE}>${paragraphs.join('\n\n')}</textarea>`,
  contenteditable: (paragraphs) => `<div id="field" contenteditable ${STYLE}><p>${paragraphs.join('<p>')}</div>`,
};

declare const chrome: {
  tabs: { query(which: { url: string }): Promise<{ id: number }[]> };
  action: { getTitle(details: { tabId: number }): Promise<string> };
};

/** In milliseconds: for each key, all that ran until the next one; and for each task. */
export async function keystrokeCost(
  extension: Extension,
  server: PageServer,
  field: Field,
  keyInterval: number,
): Promise<{ keystrokes: number[]; tasks: number[] }> {
  const listener = await extension.visit(`${extension.origin}/manifest.json`);
  const page = await extension.visit(server.serve('/', `<!doctype html>${field(longText())}`));
  const title = (): Promise<string> =>
    listener.evaluate(async (url) => {
      const [tab] = await chrome.tabs.query({ url });
      return chrome.action.getTitle({ tabId: tab?.id ?? -1 });
    }, page.url());
  const count = async (): Promise<number> => Number(/\d+/.exec(await title()));
  // Typing in the middle moves half of the findings with each key.
  await page.locator('#field').evaluate((box) => (box.scrollTop = box.scrollHeight / 2));
  const events = await trace(page, async () => {
    await page.mouse.click(780, 300);
    await expect.poll(count, { timeout: FIRST_CHECK_TIME }).toBeGreaterThanOrEqual(WORDS / TYPO_EVERY);
    await listener.close();
    await page.keyboard.type(` ${TYPED}`, { delay: keyInterval });
  });
  await page.close();

  const keys = events.filter(({ name, args }) => name === 'EventDispatch' && args?.data?.type === 'keydown');
  const onMainThread = events.filter(({ pid, tid }) => pid === keys[0]?.pid && tid === keys[0].tid);
  const scripts = outermost(onMainThread.filter(({ name }) => name === 'FunctionCall' || name === 'RunMicrotasks'));
  const scriptTime = (from: number, to: number): number =>
    scripts.reduce((sum, { ts, tdur = 0 }) => (ts >= from && ts < to ? sum + tdur : sum), 0) / 1000;
  const tasks = onMainThread
    .filter(({ name }) => name === 'RunTask')
    .map(({ ts, dur = 0 }) => scriptTime(ts, ts + dur));
  return {
    keystrokes: keys.map(({ ts }, at) => scriptTime(ts, keys[at + 1]?.ts ?? Infinity)),
    tasks: tasks.filter((time) => time > 0),
  };
}

function outermost(events: readonly TraceEvent[]): TraceEvent[] {
  let end = 0;
  return events.filter(({ ts, dur = 0 }) => {
    if (ts < end) return false;
    end = ts + dur;
    return true;
  });
}

function longText(): string[] {
  const prose = glossParagraphs().filter((gloss) => /^[A-Za-z ,]{60,}\.$/.test(gloss));
  const words = prose.slice(0, WORDS).join(' ').split(' ').slice(0, WORDS);
  const sloppy = words.map((word, at) => (at % TYPO_EVERY === 0 ? word.replace(/\w+/, 'recieve') : word));
  return Array.from({ length: WORDS / PARAGRAPH_WORDS }, (_, at) =>
    sloppy.slice(at * PARAGRAPH_WORDS, (at + 1) * PARAGRAPH_WORDS).join(' '),
  );
}

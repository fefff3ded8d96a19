/**
 * `npm start` without a display: types the practice page's sample in headless Chromium, saves a screenshot, and
 * clicks the first suggestion on each card. Its one optional argument is the screenshot's path.
 */
import { resolve } from 'node:path';
import { type CDPSession, expect, type Page } from '@playwright/test';
import messages from '../../_locales/en/practice.json' with { type: 'json' };
import { launchChromium, LOOPBACK_ONLY, welcomePage } from './chromium.ts';

const SAMPLE = `${messages.practiceSample.message} `;
const SHOWN_WORD = 'pakage';
/** The first check waits for the worker to load the model. Later ones are quick, so silence means a clean text. */
const PATIENCE_MS = { first: 60_000, later: 3_000 };

/** The card is in a closed shadow root, so its first suggestion is found as a screen reader would find it. */
async function firstSuggestion(session: CDPSession): Promise<{ x: number; y: number } | undefined> {
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const backendNodeId = nodes.find(({ role }) => role?.value === 'option')?.backendDOMNodeId;
  if (backendNodeId === undefined) return undefined;
  const { model } = await session.send('DOM.getBoxModel', { backendNodeId });
  const [left = 0, top = 0] = model.border;
  return { x: left + model.width / 2, y: top + model.height / 2 };
}

/** Opens the card of the next underlined word, and says where its first suggestion is. */
async function openCard(page: Page, session: CDPSession, patience: number): ReturnType<typeof firstSuggestion> {
  // The page lists this shortcut first.
  const keys = (await page.locator('kbd').first().innerText()).replace('Ctrl', 'Control').replace('Option', 'Alt');
  for (const deadline = Date.now() + patience; Date.now() < deadline; await page.waitForTimeout(50)) {
    await page.keyboard.press(keys);
    const point = await firstSuggestion(session);
    if (point) return point;
  }
  return undefined;
}

async function demonstrate(page: Page, screenshot: string): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const field = page.getByRole('textbox');
  const moveCaret = (to: number): Promise<void> =>
    field.evaluate((node: HTMLTextAreaElement, at) => node.setSelectionRange(at, at), to);

  await field.pressSequentially(SAMPLE);
  console.log(`Before: ${await field.inputValue()}`);
  // Inside the word, the caret would make it the one that is still being typed, which has no underline.
  await moveCaret(SAMPLE.indexOf(SHOWN_WORD));
  if (!(await openCard(page, session, PATIENCE_MS.first))) throw new Error('Nothing in the sample was underlined.');
  await page.screenshot({ path: screenshot, animations: 'disabled' });
  await page.keyboard.press('Escape');

  await moveCaret(0);
  for (let left = SAMPLE.split(' ').length; left > 0; left--) {
    const before = await field.inputValue();
    const point = await openCard(page, session, PATIENCE_MS.later);
    if (!point) break;
    await page.mouse.click(point.x, point.y);
    await expect(field).not.toHaveValue(before);
  }
  console.log(`After:  ${await field.inputValue()}`);
  console.log(`Screenshot: ${screenshot}`);
}

const { context, origin } = await launchChromium('dist/chromium', '', {
  args: [...LOOPBACK_ONLY],
  // Tall enough for a card of five suggestions, which would otherwise shrink to one row.
  viewport: { width: 880, height: 520 },
  deviceScaleFactor: 2,
});
try {
  await demonstrate(await welcomePage(context, origin), resolve(process.argv[2] ?? 'dist/demo.png'));
} finally {
  await context.close();
}

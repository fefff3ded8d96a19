/** Draws the icons in `public/icons/`. Run `npx tsx src/tools/build/icons.ts` after changing the drawing. */
import { chromium } from '@playwright/test';
import { findChromium } from '../launch/find-browser.js';

/** A letter T with a tick, or with a dash when off: the states differ by shape as well as colour. */
const STATES = {
  on: { sizes: [16, 32, 48, 128], colour: '#0b7a75', mark: '<path d="M18 22l3 3 6-8" stroke="#9ff5ea"/>' },
  off: { sizes: [16, 32], colour: '#6b7373', mark: '<path d="M19 23h7"/>' },
};

function drawing(colour: string, mark: string): string {
  return `<svg viewBox="0 0 32 32" style="position: fixed; inset: 0">
    <rect width="32" height="32" rx="7" fill="${colour}"/>
    <g fill="none" stroke="#fff" stroke-linecap="round" stroke-linejoin="round" stroke-width="3">
      <path d="M6 8h12M12 8v16" stroke-width="4"/>${mark}
    </g>
  </svg>`;
}

const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage();
for (const [state, { sizes, colour, mark }] of Object.entries(STATES)) {
  await page.setContent(drawing(colour, mark));
  for (const size of sizes) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: `public/icons/${state}-${size}.png`, omitBackground: true });
  }
}
await browser.close();

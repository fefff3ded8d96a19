/** Writes the store zips from the builds in `dist/`. */
import { statSync, writeFileSync } from 'node:fs';
import { zipFolder, zipPath } from './zip.ts';

for (const browser of ['chromium', 'firefox'] as const) {
  const zip = zipFolder(`dist/${browser}`);
  writeFileSync(zipPath(browser), zip);
  const script = statSync(`dist/${browser}/src/content/main.js`).size;
  console.log(`${zipPath(browser)}: ${(zip.length / 1e6).toFixed(1)} MB, content script ${Math.ceil(script / 1e3)} kB`);
}

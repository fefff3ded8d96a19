import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

/** @param {string[]} names */
export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}

/** @param {string} variable */
function fromSetting(variable) {
  const path = process.env[variable];
  if (!path) return undefined;
  if (!existsSync(path)) throw new Error(`${variable} names ${path}, which does not exist.`);
  return path;
}

function playwrightDownload() {
  /** @type {typeof import('@playwright/test')} */
  const { chromium } = createRequire(import.meta.url)('@playwright/test');
  return chromium.executablePath();
}

/** Branded Chrome is not looked for: it refuses to load an extension from the command line. */
export function findChromium() {
  return (
    fromSetting('TIDYTYPE_CHROMIUM') ??
    onPath('chromium', 'chromium-browser') ??
    ['/Applications/Chromium.app/Contents/MacOS/Chromium', playwrightDownload()].find(existsSync)
  );
}

export function findFirefox() {
  return (
    fromSetting('TIDYTYPE_FIREFOX') ??
    onPath('firefox-esr', 'firefox') ??
    ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:\\Program Files\\Mozilla Firefox\\firefox.exe'].find(
      existsSync,
    )
  );
}

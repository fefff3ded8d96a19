/** The content script's entry. It runs in every frame before the page's own scripts, and only listens until a field is used. */
import { restoreAllNativeUnderlines } from './fields/native-spellcheck.ts';
import { stopWatchingPasswords, watchPasswords } from './fields/passwords.ts';
import { Frame } from './frame.ts';
import { removeAllHosts } from './overlay/host.ts';

/** A tab that is loading during an install gets the script twice. The page has other globals, and cannot see this. */
const RETIRE = Symbol.for('tidytype.retire');
const scope = globalThis as { [RETIRE]?: () => void };

function start(): () => void {
  let lifetime = new AbortController();
  let root = document.documentElement;
  // `document.open()`, with which editors fill their frames, takes every listener away.
  const rewrites = new MutationObserver(() => {
    if (root === document.documentElement) return;
    root = document.documentElement;
    lifetime.abort();
    lifetime = new AbortController();
    new Frame(lifetime.signal, retire);
  });
  const retire = (): void => {
    rewrites.disconnect();
    stopWatchingPasswords();
    lifetime.abort();
  };
  rewrites.observe(document, { childList: true });
  watchPasswords(document);
  new Frame(lifetime.signal, retire);
  return retire;
}

scope[RETIRE]?.();
// After an update, Firefox ends the old script with no chance to tidy up.
removeAllHosts();
restoreAllNativeUnderlines();
scope[RETIRE] = start();

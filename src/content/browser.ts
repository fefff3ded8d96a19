import type { Browser } from 'webextension-polyfill';

// Both browsers define `chrome`. The polyfill would cost every frame of every page its start-up.
declare const chrome: Browser;

export function t(key: string, ...substitutions: string[]): string {
  return chrome.i18n.getMessage(`content_${key}`, substitutions);
}

/** Whether the extension was updated or removed since this script started. */
export function isOrphaned(): boolean {
  return (chrome as Partial<Browser>).runtime?.id === undefined;
}

/** The worker says when the settings or the user's data changed. */
export function onChangeNotice(handle: () => void, signal: AbortSignal): void {
  // On the extension's own pages, other pages' requests arrive here too. They must get no answer.
  const listener = (message: unknown): undefined => {
    if (typeof message === 'object' && message !== null && 'notice' in message) handle();
  };
  chrome.runtime.onMessage.addListener(listener);
  signal.addEventListener('abort', () => {
    if (!isOrphaned()) chrome.runtime.onMessage.removeListener(listener);
  });
}

/** The text's main language by the browser's built-in detector, or `null` when that is unsure. */
export async function detectLanguage(text: string): Promise<string | null> {
  const { isReliable, languages } = await chrome.i18n.detectLanguage(text);
  return isReliable ? (languages[0]?.language ?? null) : null;
}

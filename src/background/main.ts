/** The worker's entry. It is run afresh whenever the worker wakes, and must add its listeners before any `await`. */
import browser, { type Runtime } from 'webextension-polyfill';
import { trimHistory } from '../store/history.ts';
import { identify } from './caller.ts';
import { registerCleanupMenu } from './cleanup.ts';
import { createHandlers } from './handlers/index.ts';
import { loadPackagedEngine } from './model.ts';
import { answer } from './router.ts';
import { createServices } from './services.ts';
import { STANDS4 } from './stands4.ts';
import { injectIntoOpenTabs } from './tabs.ts';

const services = createServices(loadPackagedEngine);
const handlers = createHandlers(services, STANDS4);
const root = browser.runtime.getURL('');

browser.runtime.onMessage.addListener((message: unknown, sender: Runtime.MessageSender) =>
  answer(handlers, message, identify(sender, root)),
);

browser.runtime.onInstalled.addListener(({ reason }) => {
  if (reason === 'install') void browser.tabs.create({ url: `${root}src/practice/index.html` });
  // Firefox does this itself.
  if (!root.startsWith('moz-') && (reason === 'install' || reason === 'update')) void injectIntoOpenTabs();
});

browser.runtime.onStartup.addListener(() => void Promise.allSettled([trimHistory(services.database)]));

registerCleanupMenu();

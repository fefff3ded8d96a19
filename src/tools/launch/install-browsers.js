/** `npm run browsers`: finds the browsers that the tests drive, and installs a missing one where it may. */
import { ensureChromium, ensureFirefox } from './browsers.js';
import { main } from './run.js';

main(() => {
  ensureChromium();
  ensureFirefox();
});

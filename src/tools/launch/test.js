/** `npm test`: sets up what is missing, then runs every check, the quick ones first. */
import { ensurePackages } from './packages.js';
import { main, npm, npmTogether, say } from './run.js';

/**
 * These take one core each, or wait for downloads, and none needs another.
 * @type {[string, string][]}
 */
const SIDE_BY_SIDE = [
  ['The browsers', 'browsers'],
  ['Lint', 'lint'],
  ['Types', 'types'],
  ["The trainer's lint and types", 'lint:trainer'],
  ['Build and package', 'package'],
];
const STEPS = [
  ['The docs, checked by the command', 'check:docs'],
  ['Unit tests', 'test:unit'],
  ['Browser tests', 'test:browser'],
];

main(async () => {
  ensurePackages();
  say('The browsers, lint, types and the build, side by side');
  await npmTogether(SIDE_BY_SIDE);
  for (const [title = '', script = ''] of STEPS) {
    say(title);
    npm('run', '-s', script);
  }
  say('Everything passed');
});

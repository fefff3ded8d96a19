/** `npm run train:reader` trains the sentence reader on a folder of text, and writes `dicts/reader.bin`. */
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { dictsPath } from '../dicts.ts';
import { ensureEnvironment, runPython } from '../launch/python.js';
import { main, say } from '../launch/run.js';
import { readTextFolder } from '../running-text.ts';
import { pack } from './pack.ts';
import { prepare } from './prepare.ts';
import { readStories } from './stories.ts';

const USAGE =
  'Usage: npm run train:reader -- TEXT [--stories N] [--steps N] [--narrow-steps N] [--balanced-steps N] [--seed N] [--threads N] [--work FOLDER] [--python PATH]';

main(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      stories: { type: 'string', default: '32768' },
      steps: { type: 'string', default: '26000' },
      'narrow-steps': { type: 'string', default: '14000' },
      'balanced-steps': { type: 'string', default: '24000' },
      seed: { type: 'string', default: '1' },
      threads: { type: 'string', default: '1' },
      work: { type: 'string', default: dictsPath('training') },
      python: { type: 'string' },
    },
  });
  const [text] = positionals;
  if (!text || positionals.length > 1) throw new Error(`Name one folder of text.\n${USAGE}`);
  const work = resolve(values.work);
  const python = values.python ?? ensureEnvironment('.venv-trainer', [['-r', 'requirements.txt']]);
  const flags = (...names: Exclude<keyof typeof values, 'python'>[]): string[] =>
    names.flatMap((name) => [`--${name}`, values[name]]);
  if (existsSync(join(work, 'vocabulary.txt'))) {
    say(`Going on with the run in ${work}. Delete that folder to start anew.`);
  } else {
    // A wrong folder must be noticed before the stories take their hour.
    const files = [...readTextFolder(text)];
    const stories = join(work, 'stories.txt');
    mkdirSync(work, { recursive: true });
    runPython(python, ['stories.py', stories, ...flags('stories', 'seed', 'threads')]);
    prepare(files, readStories(stories), work);
  }
  runPython(python, ['train.py', work, ...flags('steps', 'narrow-steps', 'balanced-steps', 'seed', 'threads')]);
  writeFileSync(dictsPath('reader.bin'), pack(work));
  copyFileSync(join(work, 'samples.json'), dictsPath('../src/engine/reader/samples.json'));
  say('Wrote dicts/reader.bin. Now fit the weights to it with "npm run train".');
});

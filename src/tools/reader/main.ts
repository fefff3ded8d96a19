/** `npm run train:reader` trains the sentence reader on a folder of text, and writes `dicts/reader.bin`. */
import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { dictsPath } from '../dicts.ts';
import { ensureEnvironment, runPython } from '../launch/python.js';
import { main, say } from '../launch/run.js';
import { pack } from './pack.ts';
import { prepare } from './prepare.ts';

const USAGE =
  'Usage: npm run train:reader -- TEXT [--steps N] [--narrow-steps N] [--balanced-steps N] [--seed N] [--threads N] [--work FOLDER] [--python PATH]';

main(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      steps: { type: 'string', default: '26000' },
      'narrow-steps': { type: 'string', default: '14000' },
      'balanced-steps': { type: 'string', default: '7000' },
      seed: { type: 'string', default: '1' },
      threads: { type: 'string', default: '1' },
      work: { type: 'string', default: dictsPath('training') },
      python: { type: 'string' },
    },
  });
  const [text] = positionals;
  if (!text || positionals.length > 1) throw new Error(`Name one folder of text.\n${USAGE}`);
  const work = resolve(values.work);
  if (existsSync(join(work, 'vocabulary.txt')))
    say(`Going on with the run in ${work}. Delete that folder to start anew.`);
  else prepare(text, work);
  const python = values.python ?? ensureEnvironment('.venv-trainer', [['-r', 'requirements.txt']]);
  const flags = (['steps', 'narrow-steps', 'balanced-steps', 'seed', 'threads'] as const).flatMap((name) => [
    `--${name}`,
    values[name],
  ]);
  runPython(python, ['train.py', work, ...flags]);
  writeFileSync(dictsPath('reader.bin'), pack(work));
  copyFileSync(join(work, 'samples.json'), dictsPath('../src/engine/reader/samples.json'));
  say('Wrote dicts/reader.bin. Now fit the weights to it with "npm run train".');
});

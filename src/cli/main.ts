#!/usr/bin/env node
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadEngineFrom } from './model.ts';
import { run } from './run.ts';

const modelFolder = join(dirname(fileURLToPath(import.meta.url)), 'model');
process.exitCode = await run(process.argv.slice(2), process, () => loadEngineFrom(modelFolder));

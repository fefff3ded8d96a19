#!/usr/bin/env node
/**
 * The command's entry. Each of its worker threads starts here too.
 * The model is read while the rest of the code loads, so that code is imported late.
 */
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readModelAhead } from './model.ts';

const script = fileURLToPath(import.meta.url);
const takeModel = readModelAhead(join(dirname(script), 'model'));

// A top-level `await` would never end, since the imported code shares modules with this file.
void import('./start.ts').then(({ start }) => start(script, takeModel));

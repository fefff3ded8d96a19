#!/usr/bin/env node
/** The command's entry. Each of its worker threads starts here too. */
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import type { CheckOptions, Engine } from '../engine/types.ts';
import { loadEngineFrom } from './model.ts';
import { serve } from './pool.ts';
import { run } from './run.ts';

const script = fileURLToPath(import.meta.url);
const loadEngine = (): Promise<Engine> => loadEngineFrom(join(dirname(script), 'model'));
const startWorker = (options: CheckOptions): Worker => new Worker(script, { workerData: options });

if (parentPort) serve(parentPort, await loadEngine(), workerData as CheckOptions);
else process.exitCode = await run(process.argv.slice(2), process, loadEngine, startWorker);

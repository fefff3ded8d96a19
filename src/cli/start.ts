import { parentPort, Worker, workerData } from 'node:worker_threads';
import { loadEngine, type CheckOptions, type Engine, type ModelFiles } from '../engine/index.ts';
import { serve } from './pool.ts';
import { run } from './run.ts';

/** Runs the command line, or serves the main thread. `script` is the file that a new thread starts from. */
export async function start(script: string, takeModel: () => Promise<ModelFiles>): Promise<void> {
  const engine = (): Promise<Engine> => takeModel().then(loadEngine);
  const startWorker = (options: CheckOptions): Worker => new Worker(script, { workerData: options });
  if (parentPort) serve(parentPort, await engine(), workerData as CheckOptions);
  else process.exitCode = await run(process.argv.slice(2), process, engine, startWorker);
}

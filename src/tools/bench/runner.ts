/**
 * The process that is measured: `node runner.js CHECKER FILE`. It prints a line at its first finding, then checks
 * each of the file's texts once, and prints its `Timings` as JSON. The texts are UTF-8, with a zero byte between them.
 */
import { readFileSync } from 'node:fs';
import { CHECKERS, type CheckerName } from './checkers.ts';

export interface Timings {
  /** For each text. */
  readonly milliseconds: readonly number[];
  readonly findings: number;
  /** The process's peak memory before the texts were checked. */
  readonly startBytes: number;
  readonly peakBytes: number;
}

const peakBytes = (): number => 1024 * process.resourceUsage().maxRSS;

const [name, file = ''] = process.argv.slice(2);
const check = await CHECKERS[name as CheckerName]();
if ((await check('The pakage arrives today.')) === 0) throw new Error(`${name} missed a plain misspelling.`);
console.log('found');

const texts = readFileSync(file, 'utf8').split('\0').filter(Boolean);
const startBytes = peakBytes();
const milliseconds: number[] = [];
let findings = 0;
for (const text of texts) {
  const start = performance.now();
  findings += await check(text);
  milliseconds.push(performance.now() - start);
}
console.log(JSON.stringify({ milliseconds, findings, startBytes, peakBytes: peakBytes() } satisfies Timings));

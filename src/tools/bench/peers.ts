import { CHECKERS, type CheckerName } from './checkers.ts';
import { countWords } from './corpus.ts';
import { type Run, runChecker, totalMilliseconds } from './processes.ts';
import { figure, percentile, type Table } from './table.ts';

const STARTS = 5;

interface Measure {
  readonly name: string;
  readonly of: (run: Run, words: number) => number;
  readonly better: 'higher' | 'lower';
  /** How many times better than Harper TidyType means to be. */
  readonly target: number;
}

const MEASURES: readonly Measure[] = [
  { name: 'Words a second', of: (run, words) => (1000 * words) / totalMilliseconds(run), better: 'higher', target: 15 },
  { name: 'Start to first finding, ms', of: (run) => run.startMilliseconds, better: 'lower', target: 4 },
  {
    name: 'One paragraph, 95th percentile, ms',
    of: (run) => percentile(run.milliseconds, 0.95),
    better: 'lower',
    target: 10,
  },
  { name: 'Peak memory, MB', of: (run) => run.peakBytes / 1e6, better: 'lower', target: 3 },
];

/** Each checker on the same paragraphs, one after the other. */
export async function measurePeers(paragraphs: readonly string[]): Promise<Table> {
  const runs = new Map<CheckerName, Run>();
  for (const name of Object.keys(CHECKERS) as CheckerName[]) {
    const starts: number[] = [];
    while (starts.length < STARTS) starts.push((await runChecker(name, [])).startMilliseconds);
    runs.set(name, { ...(await runChecker(name, paragraphs)), startMilliseconds: percentile(starts, 0.5) });
  }
  return comparePeers(runs, paragraphs);
}

export function comparePeers(runs: ReadonlyMap<CheckerName, Run>, paragraphs: readonly string[]): Table {
  const words = paragraphs.reduce((sum, paragraph) => sum + countWords(paragraph), 0);
  const rows = MEASURES.map(({ name, of, better, target }) => {
    const values = new Map([...runs].map(([checker, run]) => [checker, of(run, words)]));
    const ratio = (values.get('TidyType') ?? NaN) / (values.get('Harper') ?? NaN);
    const lead = better === 'higher' ? ratio : 1 / ratio;
    const verdict = `${target}×, ${lead >= target ? 'met' : 'missed'}`;
    return [name, ...[...values.values()].map(figure), `${figure(lead)}×`, verdict];
  });
  return {
    title: `Beside its peers, on ${words.toLocaleString('en-US')} words in ${paragraphs.length.toLocaleString('en-US')} paragraphs`,
    rows: [
      ['Measure', ...runs.keys(), 'Lead over Harper', 'Target'],
      ...rows,
      ['Findings', ...[...runs.values()].map(({ findings }) => findings.toLocaleString('en-US'))],
    ],
  };
}

import type { CheckerName } from './checkers.ts';
import { countWords } from './corpus.ts';
import { type Run, runChecker, totalMilliseconds } from './processes.ts';
import { figure, percentile, type Table } from './table.ts';

/** A machine's speed drifts, so the checkers take turns. nspell takes minutes a round, so it runs once. */
const ROUNDS: Record<CheckerName, number> = { TidyType: 5, Harper: 5, nspell: 1 };

interface Measure {
  readonly name: string;
  readonly of: (run: Run, words: number) => number;
  readonly better: 'higher' | 'lower';
}

const MEASURES: readonly Measure[] = [
  { name: 'Words a second', of: (run, words) => (1000 * words) / totalMilliseconds(run), better: 'higher' },
  { name: 'Start to first finding, ms', of: (run) => run.startMilliseconds, better: 'lower' },
  {
    name: 'One paragraph, 95th percentile, ms',
    of: (run) => percentile(run.milliseconds, 0.95),
    better: 'lower',
  },
  { name: 'Peak memory, MB', of: (run) => run.peakBytes / 1e6, better: 'lower' },
];

/** Each checker on the same paragraphs, one after the other, round after round. */
export async function measurePeers(paragraphs: readonly string[], withNspell: boolean): Promise<Table> {
  const names = Object.keys(ROUNDS).filter((name) => withNspell || name !== 'nspell');
  const runs = new Map(names.map((name) => [name as CheckerName, [] as Run[]]));
  for (let round = 0; round < Math.max(...Object.values(ROUNDS)); round++) {
    for (const [name, done] of runs) if (round < ROUNDS[name]) done.push(await runChecker(name, paragraphs));
  }
  return comparePeers(runs, paragraphs);
}

/** Each figure is the median of the rounds. A lead compares runs of the same round. */
export function comparePeers(runs: ReadonlyMap<CheckerName, readonly Run[]>, paragraphs: readonly string[]): Table {
  const words = paragraphs.reduce((sum, paragraph) => sum + countWords(paragraph), 0);
  const rows = MEASURES.map(({ name, of, better }) => {
    const valuesOf = (checker: CheckerName): number[] => runs.get(checker)?.map((run) => of(run, words)) ?? [];
    const harper = valuesOf('Harper');
    const leads = valuesOf('TidyType').map((own, round) => {
      const ratio = own / (harper[round] ?? NaN);
      return better === 'higher' ? ratio : 1 / ratio;
    });
    const lead = percentile(leads, 0.5);
    return [
      name,
      ...[...runs.keys()].map((checker) => figure(percentile(valuesOf(checker), 0.5))),
      `${figure(lead)}× (${figure(Math.min(...leads))} to ${figure(Math.max(...leads))})`,
    ];
  });
  return {
    title: `Beside its peers, on ${words.toLocaleString('en-US')} words in ${paragraphs.length.toLocaleString('en-US')} paragraphs`,
    rows: [
      ['Measure', ...runs.keys(), 'Lead over Harper'],
      ...rows,
      ['Findings', ...[...runs.values()].map(([run]) => run?.findings.toLocaleString('en-US') ?? '')],
    ],
  };
}

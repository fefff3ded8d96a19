/** `npm run eval`: cross-validated figures for a folder of labelled sets. No text is scored by weights that saw it. */
import { Checker, loadLanguage } from '../../engine/checker.ts';
import type { Finding } from '../../engine/index.ts';
import { formatTable } from '../bench/table.ts';
import { loadSpeller } from '../compile/dictionaries.ts';
import { compiledFiles } from '../load-engine.ts';
import { runOnSets } from '../train/command.ts';
import { planCourse } from '../train/course.ts';
import { fit, refitWithout } from '../train/fit.ts';
import type { Network } from '../train/network.ts';
import { FOLDS, isRunningText, type LabelledSet, type Row } from '../train/sets.ts';
import { firstSuggestions, PublishedIssac, Speller } from './baselines.ts';
import { FEATURE_GROUPS } from './groups.ts';
import { figuresOf, judge, missesOf, type Figures } from './measure.ts';
import { replay } from './replay.ts';

type Check = (row: Row) => Finding[];
type Named = readonly [name: string, figures: Figures];

const FLAGS = {
  'no-baselines': { type: 'boolean' },
  'no-ablations': { type: 'boolean' },
  misses: { type: 'boolean' },
} as const;
const folds = Array.from({ length: FOLDS }, (_, fold) => fold);

const measure = (sets: readonly LabelledSet[], checkFor: (set: LabelledSet) => Check): Figures =>
  new Map(
    sets.flatMap((set) => {
      const check = checkFor(set);
      return [
        ...figuresOf(
          set.name,
          set.rows.map((row) => judge(row, check(row), set)),
        ),
      ];
    }),
  );

const cell = (figures: Figures, name: string): string =>
  figures.get(name)?.toFixed(name.includes('sure false') ? 2 : 1) ?? '';

function printColumns(title: string, columns: readonly Named[]): void {
  const rows = [...columns[0]![1].keys()].map((name) => [name, ...columns.map(([, figures]) => cell(figures, name))]);
  console.log(formatTable({ title, rows: [['Measure', ...columns.map(([name]) => name)], ...rows] }));
}

function printRows(title: string, lines: readonly Named[]): void {
  const names = [...lines[0]![1].keys()].filter((name) => !name.includes('sure'));
  const rows = lines.map(([label, figures]) => [label, ...names.map((name) => cell(figures, name))]);
  console.log(formatTable({ title, rows: [['Without', ...names], ...rows] }));
}

runOnSets(
  'npm run eval -- FOLDER [--no-baselines] [--no-ablations] [--misses] [--seed N]',
  FLAGS,
  (sets, seed, flags) => {
    const language = loadLanguage(compiledFiles());
    const course = planCourse(sets, language, seed);
    const checkersOf = (networks: readonly Network[]): Checker[] =>
      networks.map((network) => new Checker(language, network.toTable()));
    const heldOut = (checkers: readonly Checker[]) => (): Check => (row) => checkers[row.fold]!.check(row.text);
    const networks = folds.map((fold) => {
      console.error(`Fitting without fold ${fold + 1} of ${FOLDS}...`);
      return fit(course, { seed, withoutFold: fold });
    });
    const checkers = checkersOf(networks);
    const check = heldOut(checkers)();
    for (const set of flags.misses ? sets : []) {
      for (const line of set.rows.flatMap((row) => missesOf(set.name, judge(row, check(row), set)))) console.log(line);
    }

    const ours = measure(sets, heldOut(checkers));
    const columns: Named[] = [['TidyType', ours]];
    if (!flags['no-baselines']) {
      console.error('Running the baselines...');
      const speller = new Speller(loadSpeller('en-US'));
      columns.push(['nspell', measure(sets, () => (row) => firstSuggestions(row.text, speller))]);
      columns.push([
        'ISSAC',
        measure(sets, ({ rows }) => {
          const issacs = folds.map(
            (fold) =>
              new PublishedIssac(
                speller,
                language,
                rows.filter((row) => row.fold !== fold),
              ),
          );
          return (row) => issacs[row.fold]!.check(row.text);
        }),
      ]);
    }
    printColumns('Accuracy', columns);

    const replayed = (learns: boolean): Figures =>
      new Map(sets.filter(isRunningText).flatMap((set) => [...replay(set, checkers, learns)]));
    printColumns('Replay', [
      ['Without learning', replayed(false)],
      ['With learning', replayed(true)],
    ]);
    if (flags['no-ablations']) return;

    const ablations = Object.entries({ nothing: [], ...FEATURE_GROUPS }).map(([group, features]): Named => {
      console.error(`Fitting without ${group}...`);
      const refitted = networks.map((network, fold) =>
        refitWithout(features, network, course, { seed, withoutFold: fold }),
      );
      return [group, measure(sets, heldOut(checkersOf(refitted)))];
    });
    printRows('Each group of features switched off', ablations);
  },
);

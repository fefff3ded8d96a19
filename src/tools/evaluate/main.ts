/** `npm run eval`: cross-validated figures for a folder of labelled sets. No text is scored by weights that saw it. */
import { LatticeEngine } from '../../engine/lattice-engine.ts';
import { compileWeights } from '../../engine/lattice/weights.ts';
import { formatTable } from '../bench/table.ts';
import { compiledLanguage } from '../load-engine.ts';
import { average } from '../train/average.ts';
import { runOnMaterial } from '../train/command.ts';
import { planCourse } from '../train/course.ts';
import { fitSeveral, refitWithout } from '../train/fit.ts';
import type { Network } from '../train/network.ts';
import { FOLDS, isRunningText, type LabelledSet } from '../train/sets.ts';
import { baselinesFor, type Check } from './baselines.ts';
import { calibrationOf } from './calibration.ts';
import { FEATURE_GROUPS } from './groups.ts';
import { hasHunspell } from './hunspell.ts';
import { figuresOf, judge, missesOf, type Figures, type Judgement } from './measure.ts';
import { replay } from './replay.ts';
import { plantedSlips, unitChanges } from './robustness.ts';

type Named = readonly [name: string, figures: Figures];

const FLAGS = {
  'no-baselines': { type: 'boolean' },
  'no-ablations': { type: 'boolean' },
  'no-replay': { type: 'boolean' },
  'no-reader': { type: 'boolean' },
  misses: { type: 'boolean' },
} as const;
const folds = Array.from({ length: FOLDS }, (_, fold) => fold);

type Judged = readonly (readonly [name: string, judgements: readonly Judgement[]])[];

const judgeAll = (sets: readonly LabelledSet[], checkFor: (set: LabelledSet) => Check): Judged =>
  sets.map((set) => {
    const check = checkFor(set);
    return [set.name, set.rows.map((row) => judge(row, check(row), set))];
  });
const figuresOfAll = (judged: Judged): Figures =>
  new Map(judged.flatMap(([name, judgements]) => [...figuresOf(name, judgements)]));
const measure = (sets: readonly LabelledSet[], checkFor: (set: LabelledSet) => Check): Figures =>
  figuresOfAll(judgeAll(sets, checkFor));

const cell = (figures: Figures, name: string): string =>
  figures.get(name)?.toFixed(name.includes('alarms') ? 2 : 1) ?? '';

function printColumns(title: string, columns: readonly Named[]): void {
  const rows = [...columns[0]![1].keys()].map((name) => [name, ...columns.map(([, figures]) => cell(figures, name))]);
  console.log(formatTable({ title, rows: [['Measure', ...columns.map(([name]) => name)], ...rows] }));
}

function printRows(title: string, lines: readonly Named[]): void {
  const names = [...lines[0]![1].keys()].filter((name) => !name.includes('sure'));
  const rows = lines.map(([label, figures]) => [label, ...names.map((name) => cell(figures, name))]);
  console.log(formatTable({ title, rows: [['Without', ...names], ...rows] }));
}

runOnMaterial(
  'npm run eval -- SETS TEXT [--no-reader] [--no-baselines] [--no-replay] [--no-ablations] [--misses] [--seed N]',
  FLAGS,
  (material, seed, flags) => {
    const { sets } = material;
    const language = compiledLanguage(!flags['no-reader']);
    const course = planCourse(material, language, seed, !flags['no-replay']);
    const checkersOf = (networks: readonly (readonly Network[])[]): LatticeEngine[] =>
      networks.map((fits) => new LatticeEngine(language, compileWeights(average(fits.map((each) => each.toTable())))));
    const heldOut = (checkers: readonly LatticeEngine[]) => (): Check => (row) => checkers[row.fold]!.check(row.text);
    const networks = folds.map((fold) => {
      console.error(`Fitting without fold ${fold + 1} of ${FOLDS}...`);
      return fitSeveral(course, { seed, withoutFold: fold });
    });
    const checkers = checkersOf(networks);
    // Explaining adds each candidate's probability to the findings, and changes none.
    const ours = judgeAll(sets, () => (row) => checkers[row.fold]!.check(row.text, { explain: true }));
    for (const [name, judgements] of flags.misses ? ours : [])
      for (const line of judgements.flatMap((judgement) => missesOf(name, judgement))) console.log(line);

    const columns: Named[] = [['TidyType', figuresOfAll(ours)]];
    if (!flags['no-baselines'] && !hasHunspell())
      console.error('The baselines are left out: install "hunspell" for them.');
    else if (!flags['no-baselines']) {
      console.error('Running the baselines...');
      for (const [name, checkFor] of Object.entries(baselinesFor(sets, language)))
        columns.push([name, measure(sets, checkFor)]);
    }
    printColumns('Accuracy', columns);
    console.log(formatTable(calibrationOf(ours.flatMap(([, judgements]) => judgements))));
    printColumns('Robustness', [
      ['TidyType', new Map([...plantedSlips(sets, checkers), ...unitChanges(sets, checkers)])],
    ]);

    const replayed = (learns: boolean): Figures =>
      new Map(sets.filter(isRunningText).flatMap((set) => [...replay(set, checkers, learns)]));
    if (!flags['no-replay'])
      printColumns('Replay', [
        ['Without learning', replayed(false)],
        ['With learning', replayed(true)],
      ]);
    if (flags['no-ablations']) return;

    const ablations = Object.entries({ nothing: [], ...FEATURE_GROUPS }).map(([group, features]): Named => {
      console.error(`Fitting without ${group}...`);
      const refitted = networks.map(([first], fold) => [
        refitWithout(features, first!, course, { seed, withoutFold: fold }),
      ]);
      return [group, measure(sets, heldOut(checkersOf(refitted)))];
    });
    printRows('Each group of features switched off', ablations);
  },
);

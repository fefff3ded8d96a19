/** Feeds a set in order to a user who takes each labelled fix, and compares the findings with and without learning. */
import type { Engine } from '../../engine/index.ts';
import type { LabelledSet } from '../train/sets.ts';
import { ReplayedUser } from '../train/user.ts';
import { alarmRate, judge, percentFixed, type Figures, type Judgement, type Outcome } from './measure.ts';

/** The kinds of error that recur word for word. */
const RECURRING = ['nonword', 'informal'];

/** `engines` has one for each fold, which was not trained on that fold. */
export function replay(set: LabelledSet, engines: readonly Engine[], learns: boolean): Figures {
  const user = new ReplayedUser(engines[0]!);
  const judgements: Judgement[] = [];
  const [repeats, rest]: [Outcome[], Outcome[]] = [[], []];
  for (const row of set.rows) {
    const judgement = judge(row, engines[row.fold]!.check(row.text, learns ? { profile: user.profile } : {}), set);
    judgements.push(judgement);
    for (const outcome of judgement.outcomes) {
      const { start, end, to, kind } = outcome.edit;
      (RECURRING.includes(kind) && user.hasChosen(row.text.slice(start, end), to) ? repeats : rest).push(outcome);
    }
    user.finish(row);
  }
  return new Map([
    [`${set.name} repeats, first %`, percentFixed(repeats)],
    [`${set.name} other errors, first %`, percentFixed(rest)],
    [`${set.name} false alarms per 1,000`, alarmRate(judgements)],
  ]);
}

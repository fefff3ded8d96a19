/** Turns every lesson into examples for the fit. */
import { LatticeEngine } from '../../engine/lattice-engine.ts';
import { WEIGHTS_VERSION } from '../../engine/lattice/weights.ts';
import type { Language } from '../../engine/reading/knowledge.ts';
import { compiledFiles } from '../load-engine.ts';
import type { TextFile } from '../running-text.ts';
import { Recorder, type Example, type Lesson } from './examples.ts';
import { FamousNames } from './famous-names.ts';
import type { Course } from './fit.ts';
import { ForgetfulLexicon } from './forgetful-lexicon.ts';
import { heldOutRows, Lessons, lookAlikeRows } from './lessons.ts';
import { seeded } from './random.ts';
import { isRunningText, type LabelledSet, type Row } from './sets.ts';
import { SlipModel } from './slip-model.ts';
import { Typist } from './typos.ts';
import { ReplayedUser } from './user.ts';

export interface Material {
  readonly sets: readonly LabelledSet[];
  readonly texts: Iterable<TextFile>;
}

/** Only this many of a set's first texts are replayed: the few weights of the user's data need no more. */
const REPLAYED_ROWS = 600;

/** The reader has seen these paragraphs, so their other words would make it look better than it is. */
const ABOUT_CHAT_FORMS: Lesson = {
  letters: 1,
  cases: 0,
  isAbout: ({ proposal }) => proposal.source === 'built-in abbreviation',
};

/** With no weights it corrects nothing, so that what is learned does not depend on the weights before. */
const untrained = (language: Language): LatticeEngine =>
  new LatticeEngine(language, { version: WEIGHTS_VERSION, features: [], scorers: {}, shared: [] });

function replayOf({ rows }: LabelledSet, engine: LatticeEngine, recorder: Recorder): Example[] {
  const isPersonal = ({ slots }: Example): boolean => slots.some((slot) => recorder.slots[slot]!.feature.reason);
  const user = new ReplayedUser(engine);
  return rows.slice(0, REPLAYED_ROWS).flatMap((row, i) => {
    // The text before stands in for the page.
    const knowledge = engine.knowledgeFor({ profile: user.profile, context: rows[i - 1]?.text });
    const examples = recorder.examplesOf(row, { letters: 1, cases: 0 }, knowledge).filter(isPersonal);
    user.finish(row);
    return examples;
  });
}

export function planCourse(material: Material, language: Language, seed: number, replays = true): Course {
  const sets = material.sets.filter(({ mayTrain }) => mayTrain);
  const random = seeded(seed);
  const recorder = new Recorder();
  const engine = untrained(language);
  const usual = engine.knowledgeFor({});
  const forgetful = { ...usual, lexicon: new ForgetfulLexicon(compiledFiles()['lexicon.bin']) };
  const lone = sets.filter((set) => !isRunningText(set)).flatMap(({ rows }) => rows);
  const slips = new SlipModel(sets, language.lexicon);
  const typist = new Typist(language, slips, lone, random);
  const lessons = new Lessons(typist, new FamousNames(language, slips, random), language.lexicon, random);
  const examples: Example[] = [];
  const record = (planned: Iterable<[Row, Lesson]>): void => {
    for (const [row, lesson] of planned)
      examples.push(...recorder.examplesOf(row, lesson, lesson.forgetful ? forgetful : usual));
  };
  for (const set of sets) record(lessons.ofSet(set));
  for (const file of material.texts) {
    record(lessons.ofRunningText(heldOutRows(file, random), file.isCasual));
    record(lookAlikeRows(file, language.lexicon, random).map((row) => [row, ABOUT_CHAT_FORMS]));
  }
  const replay = replays ? sets.filter(isRunningText).flatMap((set) => replayOf(set, engine, recorder)) : [];
  return { slots: recorder.slots, examples, replay };
}

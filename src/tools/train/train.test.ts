import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { LatticeEngine, loadLanguage } from '../../engine/lattice-engine.ts';
import { applyFindings } from '../../engine/index.ts';
import { compileWeights, Tally } from '../../engine/lattice/weights.ts';
import { figuresOf, judge } from '../evaluate/measure.ts';
import { compiledFiles } from '../load-engine.ts';
import { isHeldOut } from '../running-text.ts';
import { average } from './average.ts';
import { planCourse } from './course.ts';
import { Recorder } from './examples.ts';
import { fit, fitSeveral, refitWithout } from './fit.ts';
import { lookAlikeRows } from './lessons.ts';
import { seeded } from './random.ts';
import { readSets } from './sets.ts';
import { SlipModel } from './slip-model.ts';
import { Typist } from './typos.ts';

const language = loadLanguage(compiledFiles());

function labelled(marked, fold = 0) {
  const [, before, typed, to, after] = /(.*)\[(.*)>(.*)\](.*)/.exec(marked);
  const edit = { start: before.length, end: before.length + typed.length, to, kind: 'nonword' };
  return { text: before + typed + after, edits: [edit], fold };
}

const rows = [
  'We went to the [markte>market] today.',
  'She has a [litle>little] dog.',
  'It was a [beatiful>beautiful] day.',
  'I [thikn>think] that he is right.',
  'They came [togther>together] at last.',
].flatMap((marked, fold) => Array.from({ length: 40 }, () => labelled(marked, fold)));
const material = { sets: [{ name: 'small', cased: false, mayTrain: true, rows }], texts: [] };
const course = planCourse(material, language, 1);

it('fits the same weights from the same seed, and others from another', () => {
  const table = (seed) => fit(planCourse(material, language, seed), { seed }).toTable();
  expect(table(1)).toEqual(table(1));
  expect(table(1)).not.toEqual(table(2));
});

it('learns to fix a slip that it has not seen', () => {
  const text = 'Please open the windw now.';
  const checker = new LatticeEngine(language, compileWeights(fit(course, { seed: 1 }).toTable()));
  expect(applyFindings(text, checker.check(text, { kinds: ['spelling'] }))).toBe('Please open the window now.');
});

it('learns nothing from the fold that is left out', () => {
  const without = (examples) => examples.filter(({ fold }) => fold !== 2);
  const smaller = { ...course, examples: without(course.examples), replay: without(course.replay) };
  expect(smaller.examples.length).toBeLessThan(course.examples.length);
  expect(fit(course, { seed: 1, withoutFold: 2 }).toTable()).toEqual(fit(smaller, { seed: 1 }).toTable());
});

it('learns nothing from a set that may only measure', () => {
  const measuring = { name: 'other', cased: true, mayTrain: false, rows: [labelled('A [dgo>dog] barked.')] };
  expect(planCourse({ ...material, sets: [...material.sets, measuring] }, language, 1).examples).toEqual(
    course.examples,
  );
});

it('slips as the labelled sets do', () => {
  const doubles = Array.from({ length: 200 }, () => labelled('A [litle>little] dog.'));
  const model = new SlipModel([{ name: 'small', rows: doubles }], language.lexicon);
  const random = seeded(1);
  const slips = Array.from({ length: 100 }, () => model.slip('better', random));
  expect(slips.filter((slip) => slip === 'beter').length).toBeGreaterThan(50);
  expect(model.wrongWordsFor('opinion')).toContainEqual(
    expect.objectContaining({ typed: 'option', relation: 'twoEdits' }),
  );
});

it('mistypes a word in its own case, and labels it', () => {
  const typist = new Typist(language, new SlipModel(material.sets, language.lexicon), [], seeded(1));
  const clean = { text: 'Yesterday Margaret visited several museums.', edits: [], fold: 0 };
  expect(typist.mistype(clean, 0)).toEqual(clean);
  const { text, edits } = typist.mistype(clean, 1);
  expect(text).toMatch(/^(?:[A-Z][a-z]+ ){2}[a-z ]+\.$/);
  expect(edits.filter(({ start, end, to }) => text.slice(start, end) !== to).length).toBeGreaterThan(2);
  expect(edits.reduceRight((rest, { start, end, to }) => rest.slice(0, start) + to + rest.slice(end), text)).toBe(
    clean.text,
  );
});

it('learns from edited text where a short word is no chat form, and from chat nothing of the kind', () => {
  const paragraphs = Array.from({ length: 100 }, (_, i) => `The list has n items on page ${i}.`).concat('It is plain.');
  const texts = (isCasual) =>
    lookAlikeRows({ paragraphs, isCasual }, language.lexicon, seeded(1)).map(({ text }) => text);
  expect(texts(false)).toHaveLength(30);
  expect(texts(false).filter((text) => isHeldOut(text) || !text.includes(' n '))).toEqual([]);
  expect(texts(true)).toEqual([]);
});

it('saves no idle hidden unit', () => {
  for (const { hidden, features } of Object.values(fit(course, { seed: 1 }).toTable().scorers)) {
    expect(hidden).not.toContain(0);
    expect(Object.values(features).filter((row) => row.length !== hidden.length + 1)).toEqual([]);
  }
});

it('scores a node by the mean of its fits', () => {
  const tables = fitSeveral(course, { seed: 1 }).map((each) => each.toTable());
  const scoreBy = (table) => {
    const tally = new Tally(compileWeights(table));
    tally.begin('spelling');
    for (const name of Object.keys(tables[0].scorers.spelling.features)) tally.note(name, 1 + (name.length % 3));
    for (const name of Object.keys(tables[1].shared).slice(0, 5)) tally.tag(name);
    return tally.total();
  };
  const [first, second] = tables.map(scoreBy);
  expect(first).not.toBeCloseTo(second, 1);
  expect(scoreBy(average(tables))).toBeCloseTo((first + second) / 2, 1);
});

it('gives no weight to a feature that is switched off', () => {
  const fitted = fit(course, { seed: 1 });
  const features = (network) => network.toTable().scorers.spelling.features;
  expect(features(fitted)).toHaveProperty('same sound');
  expect(features(refitWithout(['sound'], fitted, course, { seed: 1 }))).not.toHaveProperty('same sound');
});

it('counts a fix only for the first suggestion, and a finding elsewhere as a false alarm', () => {
  const row = labelled('One [twoo>two] three four');
  const finding = (start, end, ...suggestions) => ({ start, end, kind: 'spelling', suggestions, sure: false });
  const right = judge(row, [finding(4, 8, 'two', 'too')], { cased: false });
  const wrong = judge(row, [finding(4, 8, 'too', 'two'), finding(9, 14, 'tree')], { cased: false });
  expect(Object.fromEntries(figuresOf('set', [...Array(15).fill(right), ...Array(5).fill(wrong)]))).toEqual({
    'set nonword, first %': 75,
    'set nonword, found %': 100,
    'set false alarms per 1,000': 62.5,
  });
});

it('names the line of a set that is malformed', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tidytype-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'mine.jsonl'), '{"text": "Fine.", "edits": []}\n{"text": 3}\n');
  expect(() => readSets(folder)).toThrow('mine.jsonl, line 2');
});

it('saves none of the weights that only generated errors get', () => {
  const recorder = new Recorder();
  const knowledge = new LatticeEngine(language, compileWeights(fit(course, { seed: 1 }).toTable())).knowledgeFor({});
  const examples = rows.flatMap((row) =>
    recorder.examplesOf(row, { letters: 1, cases: 0, generated: true }, knowledge),
  );
  const fitted = fit({ slots: recorder.slots, examples, replay: [] }, { seed: 1 });
  const soaking = recorder.slots.filter(
    ({ onlyGenerated }, i) => onlyGenerated && Math.abs(fitted.weights[fitted.rowStart[i]]) > 0.02,
  );
  expect(soaking.length).toBeGreaterThan(2);
  expect(soaking.filter(({ name }) => name in fitted.toTable().shared)).toEqual([]);
});

/** `npm run train -- FOLDER [--seed N]` fits `dicts/weights.json` to the labelled sets in a folder. */
import { writeFileSync } from 'node:fs';
import { loadLanguage } from '../../engine/checker.ts';
import { dictsPath } from '../dicts.ts';
import { compiledFiles } from '../load-engine.ts';
import { runOnSets } from './command.ts';
import { planCourse } from './course.ts';
import { fit } from './fit.ts';

runOnSets('npm run train -- FOLDER [--seed N]', {}, (sets, seed) => {
  const course = planCourse(sets, loadLanguage(compiledFiles()), seed);
  console.error(`Fitting ${course.slots.length} features to ${course.examples.length} lattices...`);
  const table = JSON.stringify(fit(course, { seed }).toTable(), null, 1);
  // One feature a line.
  writeFileSync(dictsPath('weights.json'), `${table.replace(/\[[^\]"]*\]/g, (row) => row.replace(/\s/g, ''))}\n`);
  console.error('Wrote dicts/weights.json. "npm run build" ships it.');
});

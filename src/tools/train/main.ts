/** `npm run train` fits `dicts/weights.json`, or the weights that are used when WebAssembly cannot start. */
import { writeFileSync } from 'node:fs';
import { dictsPath } from '../dicts.ts';
import { compiledLanguage } from '../load-engine.ts';
import { average } from './average.ts';
import { runOnMaterial } from './command.ts';
import { planCourse } from './course.ts';
import { fitSeveral } from './fit.ts';

const USAGE = 'npm run train -- SETS TEXT [--no-reader] [--seed N]';

runOnMaterial(USAGE, { 'no-reader': { type: 'boolean' } }, (material, seed, flags) => {
  const course = planCourse(material, compiledLanguage(!flags['no-reader']), seed);
  console.error(`Fitting ${course.slots.length} features to ${course.examples.length} lattices...`);
  const table = JSON.stringify(average(fitSeveral(course, { seed }).map((each) => each.toTable())), null, 1);
  const file = flags['no-reader'] ? 'weights-without-reader.json' : 'weights.json';
  // One feature a line.
  writeFileSync(dictsPath(file), `${table.replace(/\[[^\]"]*\]/g, (row) => row.replace(/\s/g, ''))}\n`);
  console.error(`Wrote dicts/${file}. "npm run build" ships it.`);
});

/** `npm run compile:names -- FOLDER` remakes `dicts/given-names.txt` from the US Social Security Administration's files. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dictsPath } from '../dicts.ts';

const HEADER = '# Made by "npm run compile:names" from the names given to children born in the US. See NOTICES.md.';
const YEAR_FILE = /^yob\d{4}\.txt$/;
const NAME_AND_BIRTHS = /^([A-Za-z]+),[FM],(\d+)$/;
/** Most rarer names are a clerk's slip. The world's names are rare in these files, so the bound must stay low. */
const FEWEST_BIRTHS = 10;
const SHORTEST = 3;

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

const [folder = ''] = process.argv.slice(2);
const years = existsSync(folder) ? readdirSync(folder).filter((name) => YEAR_FILE.test(name)) : [];
if (years.length === 0)
  fail('Usage: npm run compile:names -- FOLDER\nThe folder must hold files named like yob2016.txt.');
const births = new Map<string, number>();
for (const year of years) {
  for (const line of readFileSync(join(folder, year), 'utf8').trim().split(/\s*\n/)) {
    const [, name, count] = NAME_AND_BIRTHS.exec(line) ?? [];
    if (name === undefined) fail(`${year} has a line that is not like "Noor,F,412": ${line}`);
    births.set(name, (births.get(name) ?? 0) + Number(count));
  }
}
const names = [...births.keys()].filter((name) => name.length >= SHORTEST && births.get(name)! >= FEWEST_BIRTHS);
writeFileSync(dictsPath('given-names.txt'), [HEADER, ...names.sort(), ''].join('\n'));

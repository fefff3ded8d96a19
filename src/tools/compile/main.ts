/** Fills `dicts/compiled/`. A file is compiled again only when something that it comes from has changed. */
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readSections, writeSections } from '../../engine/data/sections.ts';
import { TRIGRAM_FORMAT, Trigrams } from '../../engine/data/trigrams.ts';
import { compileWeights, type WeightTable } from '../../engine/lattice/weights.ts';
import { READER_FORMAT } from '../../engine/reader/format.ts';
import { dictsPath } from '../dicts.ts';

const LEXICON_FOLDERS = ['.', '../src/tools/compile', '../src/engine/data', '../src/engine/candidates'];
/** The second serves training only, and is not shipped. */
const KERNELS = { 'kernel.wasm': '../src/engine/reader/kernel.as', 'rows.wasm': '../src/tools/train/rows.as' };

const sourcesIn = (folder: string): Buffer[] =>
  readdirSync(dictsPath(folder))
    .filter((name) => /(?<!\.test)\.(ts|txt)$|^trigrams\.bin$/.test(name))
    .sort()
    .map((name) => readFileSync(dictsPath(`${folder}/${name}`)));

async function refresh(
  name: string,
  sources: readonly Uint8Array[],
  compile: () => Promise<Uint8Array>,
): Promise<void> {
  const path = dictsPath(`compiled/${name}`);
  const stamp = sources.reduce((hash, source) => hash.update(source), createHash('sha256')).digest('hex');
  if (existsSync(path) && existsSync(`${path}.stamp`) && readFileSync(`${path}.stamp`, 'utf8') === stamp) return;
  console.error(`Compiling ${name}...`);
  writeFileSync(path, await compile());
  writeFileSync(`${path}.stamp`, stamp);
}

mkdirSync(dictsPath('compiled'), { recursive: true });
const lockfile = readFileSync(dictsPath('../package-lock.json'));
const { vocabulary } = readSections(READER_FORMAT, readFileSync(dictsPath('reader.bin')));
await refresh('lexicon.bin', [lockfile, vocabulary, ...LEXICON_FOLDERS.flatMap(sourcesIn)], async () => {
  const { compileLexicon } = await import('./lexicon.ts');
  const symbols = new TextDecoder().decode(vocabulary).split('\n');
  return compileLexicon(new Trigrams(readFileSync(dictsPath('trigrams.bin'))), symbols);
});
for (const [name, source] of Object.entries(KERNELS)) {
  const path = dictsPath(source);
  await refresh(name, [lockfile, readFileSync(path)], async () => (await import('./kernel.ts')).compileKernel(path));
}
copyFileSync(dictsPath('reader.bin'), dictsPath('compiled/reader.bin'));
// The lexicon has each word's id, so the model ships without its own list of them.
const trigrams = {
  ...readSections(TRIGRAM_FORMAT, readFileSync(dictsPath('trigrams.bin'))),
  vocabulary: new Uint8Array(),
};
writeFileSync(dictsPath('compiled/trigrams.bin'), writeSections(TRIGRAM_FORMAT, trigrams));
for (const name of ['weights.json', 'weights-without-reader.json']) {
  const table = JSON.parse(readFileSync(dictsPath(name), 'utf8')) as WeightTable;
  writeFileSync(dictsPath(`compiled/${name}`), JSON.stringify(compileWeights(table)));
}

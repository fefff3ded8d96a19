import { readFileSync, writeFileSync } from 'node:fs';
import { dictsPath } from '../dicts.ts';
import { packTrigrams } from './pack.ts';
import { readSphinxModel } from './sphinx.ts';

const [source] = process.argv.slice(2);
if (source === undefined) {
  console.error("usage: npm run compile:trigrams -- PATH/en-us.lm.bin   (from Debian's pocketsphinx-en-us)");
  process.exit(2);
}
const packed = packTrigrams(readSphinxModel(readFileSync(source)));
writeFileSync(dictsPath('trigrams.bin'), packed);
console.log(`Wrote dicts/trigrams.bin, ${packed.length} bytes.`);

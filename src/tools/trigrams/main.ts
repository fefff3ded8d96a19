import { readFileSync, writeFileSync } from 'node:fs';
import { dictsPath } from '../dicts.ts';
import { packTrigrams } from './pack.ts';
import { pruneTrigrams } from './prune.ts';
import { readSphinxModel } from './sphinx.ts';

/** Of the trigrams. All bigrams stay. */
const SHARE_KEPT = 0.4;

const [source] = process.argv.slice(2);
if (source === undefined) {
  console.error("usage: npm run compile:trigrams -- PATH/en-us.lm.bin   (from Debian's pocketsphinx-en-us)");
  process.exit(2);
}
const packed = packTrigrams(pruneTrigrams(readSphinxModel(readFileSync(source)), SHARE_KEPT));
writeFileSync(dictsPath('trigrams.bin'), packed);
console.log(`Wrote dicts/trigrams.bin, ${packed.length} bytes.`);

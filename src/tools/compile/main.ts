/** Fills `dicts/compiled/`. The lexicon is compiled again only when something that it comes from has changed. */
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Trigrams } from '../../engine/data/trigrams.ts';
import { dictsPath } from '../dicts.ts';

const SOURCE_FOLDERS = ['.', '../src/tools/compile', '../src/engine/data', '../src/engine/candidates'];

function fingerprint(): string {
  const hash = createHash('sha256').update(readFileSync(dictsPath('../package-lock.json')));
  for (const folder of SOURCE_FOLDERS.map(dictsPath)) {
    const sources = readdirSync(folder).filter((name) => /(?<!\.test)\.(ts|txt|bin)$/.test(name));
    for (const name of sources.sort()) hash.update(readFileSync(join(folder, name)));
  }
  return hash.digest('hex');
}

const lexiconPath = dictsPath('compiled/lexicon.bin');
const stampPath = dictsPath('compiled/fingerprint');
const stamp = fingerprint();
mkdirSync(dictsPath('compiled'), { recursive: true });
if (!existsSync(lexiconPath) || !existsSync(stampPath) || readFileSync(stampPath, 'utf8') !== stamp) {
  console.error('Compiling the lexicon...');
  const { compileLexicon } = await import('./lexicon.ts');
  writeFileSync(lexiconPath, compileLexicon(new Trigrams(readFileSync(dictsPath('trigrams.bin')))));
  writeFileSync(stampPath, stamp);
}
copyFileSync(dictsPath('trigrams.bin'), dictsPath('compiled/trigrams.bin'));
// The weights ship without their layout, which is there for readers.
writeFileSync(
  dictsPath('compiled/weights.json'),
  JSON.stringify(JSON.parse(readFileSync(dictsPath('weights.json'), 'utf8'))),
);

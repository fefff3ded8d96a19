import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { MODEL_FILES } from '../../engine/model-files.ts';

/** Ships what `npm run compile` wrote as `model/<file>`, and tells the code which model that is. */
export function model(): Plugin {
  return {
    name: 'tidytype:model',
    config() {
      const hash = createHash('sha256');
      for (const file of MODEL_FILES) hash.update(readFileSync(join('dicts/compiled', file)));
      return { define: { MODEL_ID: JSON.stringify(hash.digest('hex').slice(0, 16)) } };
    },
    async writeBundle() {
      const folder = join(this.environment.config.build.outDir, 'model');
      await mkdir(folder, { recursive: true });
      await Promise.all(MODEL_FILES.map((file) => copyFile(join('dicts/compiled', file), join(folder, file))));
    },
  };
}

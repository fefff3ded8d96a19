import { copyFile, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { MODEL_FILES } from '../../engine/model-files.ts';

/** Ships what `npm run compile` wrote as `model/<file>`. */
export function model(): Plugin {
  return {
    name: 'tidytype:model',
    async writeBundle() {
      const folder = join(this.environment.config.build.outDir, 'model');
      await mkdir(folder, { recursive: true });
      await Promise.all(MODEL_FILES.map((file) => copyFile(join('dicts/compiled', file), join(folder, file))));
    },
  };
}

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';

test('the npm tarball installs a working command, with no other package', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tidytype-pack-'));
  const [source, project] = [join(folder, 'source'), join(folder, 'project')];
  const npm = (cwd: string, args: string[], input = '') =>
    execFileSync('npm', ['--offline', '--silent', ...args], {
      cwd,
      input,
      encoding: 'utf8',
      shell: process.platform === 'win32',
    });
  try {
    // Packing the checkout itself would build the command again, under the other tests' feet.
    const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
    cpSync('dist/cli', join(source, 'dist/cli'), { recursive: true });
    writeFileSync(join(source, 'package.json'), JSON.stringify(manifest));
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    npm(project, ['install', '--no-audit', join(source, npm(source, ['pack']).trim())]);

    expect(npm(project, ['exec', '--', 'tidytype', 'clean', '--all'], 'The pakage is here.\n')).toBe(
      'The package is here.\n',
    );
    expect(readFileSync(join(project, 'node_modules/tidytype/dist/cli/NOTICES.md'), 'utf8')).toContain('WordNet');
  } finally {
    rmSync(folder, { recursive: true });
  }
});

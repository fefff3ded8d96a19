import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

test('the headless demo of npm start prints the text before and after, and saves a screenshot', () => {
  const screenshot = test.info().outputPath('demo.png');
  const output = execFileSync(process.execPath, ['--import=tsx', 'src/tools/launch/demo.ts', screenshot], {
    encoding: 'utf8',
  });
  expect(output).toContain('Before: i dotn think the pakage arrives on tuesday, pls chek.');
  expect(output).toContain("After:  I don't think the package arrives on Tuesday, please check.");
  expect(readFileSync(screenshot).toString('latin1', 1, 4)).toBe('PNG');
});

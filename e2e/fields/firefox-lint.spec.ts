import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import webExt from 'web-ext';

test("the Firefox build passes Mozilla's add-on linter", async () => {
  const options = { sourceDir: resolve('dist/firefox'), output: 'none' };
  const { errors } = await webExt.cmd.lint(options, { shouldExitProgram: false });
  expect(errors).toEqual([]);
});

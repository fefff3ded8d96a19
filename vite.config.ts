import { crx } from '@crxjs/vite-plugin';
import { defineConfig, type UserConfig } from 'vite';
import { library } from './src/tools/build/library.ts';
import { locales } from './src/tools/build/locales.ts';
import { type Browser, CONTENT_SCRIPTS, manifestFor } from './src/tools/build/manifest.ts';
import { model } from './src/tools/build/model.ts';
import { notices } from './src/tools/build/notices.ts';
import { shortNames } from './src/tools/build/short-names.ts';

function extension(browser: Browser): UserConfig {
  return {
    plugins: [
      crx({
        manifest: manifestFor(browser),
        browser: browser === 'firefox' ? 'firefox' : 'chrome',
        // Otherwise crxjs makes the script web-accessible, and any page could detect the extension.
        contentScripts: { standaloneFiles: CONTENT_SCRIPTS },
      }),
      shortNames(CONTENT_SCRIPTS),
      locales(),
      model(),
      notices(),
    ],
    build: {
      outDir: `dist/${browser}`,
      target: 'es2023',
      modulePreload: false,
      // The content security policy allows no data: address.
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      rolldownOptions: { input: { practice: 'src/practice/index.html' } },
    },
  };
}

function command(): UserConfig {
  return {
    plugins: [model(), notices()],
    publicDir: false,
    ssr: { noExternal: true },
    build: {
      ssr: 'src/cli/main.ts',
      outDir: 'dist/cli',
      target: 'node20',
      rolldownOptions: { output: { entryFileNames: 'tidytype.js', chunkFileNames: '[name].js' } },
    },
  };
}

function libraryForNodeAndWeb(): UserConfig {
  return {
    plugins: [library(), notices()],
    publicDir: false,
    build: {
      lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
      outDir: 'dist/library',
      target: 'es2023',
      minify: false,
      reportCompressedSize: false,
    },
  };
}

const BUILDS: Readonly<Record<string, () => UserConfig>> = {
  cli: command,
  library: libraryForNodeAndWeb,
  firefox: () => extension('firefox'),
};

export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  ...(BUILDS[mode]?.() ?? extension('chromium')),
}));

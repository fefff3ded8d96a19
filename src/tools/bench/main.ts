/** `npm run bench`: runs the parts of the benchmark one after the other, and prints a table for each. */
import { cpus, totalmem } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { measureBrowser } from './browser.ts';
import { mailParagraphs, readParagraphs, takeWords } from './corpus.ts';
import { measureGrowth } from './growth.ts';
import { measurePeers } from './peers.ts';
import { buildRunner } from './processes.ts';
import { figure, formatTable, type Table } from './table.ts';
import { measureWorker } from './worker.ts';

/** Enough of the built-in text for steady figures, and few enough that the slowest peer takes minutes. */
const BUILT_IN_WORDS = 50_000;

interface Options {
  /** The text for the comparison with the peers. */
  readonly path: string | undefined;
  readonly mostWords: number | undefined;
  readonly withNspell: boolean;
}

const PARTS: Record<string, (options: Options) => Promise<Table>> = {
  peers: ({ path, mostWords, withNspell }) =>
    measurePeers(
      path === undefined
        ? takeWords(mailParagraphs(), mostWords ?? BUILT_IN_WORDS)
        : takeWords(readParagraphs(path), mostWords ?? Infinity),
      withNspell,
    ),
  growth: ({ mostWords }) => measureGrowth(mostWords ?? Infinity),
  worker: measureWorker,
  browser: measureBrowser,
};

const USAGE = `Usage: npm run bench -- [FOLDER|FILE] [--only ${Object.keys(PARTS).join(',')}] [--words MOST] [--no-nspell]`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { only: { type: 'string' }, words: { type: 'string' }, 'no-nspell': { type: 'boolean' } },
    allowPositionals: true,
  });
  const names = values.only?.split(',') ?? Object.keys(PARTS);
  const parts = Object.entries(PARTS).filter(([name]) => names.includes(name));
  const mostWords = values.words === undefined ? undefined : Number(values.words);
  if (positionals.length > 1 || parts.length < names.length || !((mostWords ?? 1) > 0)) throw new Error(USAGE);
  // npm runs a script in the package's folder, wherever it was called from.
  const path = positionals[0] && resolve(process.env.INIT_CWD ?? '.', positionals[0]);

  console.log(`${cpus().length} × ${cpus()[0]?.model}, ${figure(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`);
  await buildRunner();
  for (const [, measure] of parts)
    console.log(formatTable(await measure({ path, mostWords, withNspell: !values['no-nspell'] })));
}

await main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
});

/*
 * Shortens the property names in the content script, which every frame of every page has to parse.
 * A minifier leaves them alone, since it cannot know which are the script's own. Here the type declarations tell.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { minifySync, type Plugin } from 'vite';

/** The script's own types. A name that is declared nowhere here is kept. */
const OWN = ['src/content', 'src/engine/structure'];
/** What the script shares with the browser and with the worker. A name that is declared here is kept too. */
const SHARED = [
  ['node_modules/@types/webextension-polyfill/namespaces', /^(?:runtime|i18n|events)\.d\.ts$/],
  ['src/protocol', /(?<!\.test)\.ts$/],
  ['src/engine', /^types\.ts$/],
] as const;
const PLATFORM = ['node_modules/typescript/lib', /^lib\.(?:dom|es)[\w.]*\.d\.ts$/] as const;
/** Browsers have these, but TypeScript's declarations do not. */
const UNDECLARED = ['wrappedJSObject', 'runtime', 'i18n'];

/** Frequent names that some unrelated part of the platform declares too. The script has them on its own objects only. */
const OWN_DESPITE_CLASH =
  /^(?:element|scheduler|active|refresh|listener|anchor|finished|prefix|root|label|open|read|padding|border|typing|parts|matrix|inverse|card)$/;

/** Frequent globals. Passed in as arguments, they get short names like any variable. */
const GLOBALS = `document, window, Math, String, Node, getComputedStyle, setTimeout, clearTimeout, performance,
  AbortController, MutationObserver, KeyboardEvent, InputEvent`;

const MEMBER = /(?:^|[{;,(]|\b(?:readonly|private|get|async))[ \t]*([a-zA-Z]\w{2,})(?=\??[:(<]| = )/gm;
/** The platform's declarations have one member to a line, so there the names of parameters can be left out. */
const PLATFORM_MEMBER =
  /(?:^\s*(?:readonly |get |set |declare (?:var|function) |function |var )?|[{;] )(\w+)(?=\??[:(<])/gm;
/** A name that is also written as a string, a named group or a data attribute may be looked up by that. */
const SPELT_OUT = /(?<=["'`]|\(\?<|data-)\w+(?=["'`>=\]])/g;

export function shortNames(scripts: readonly string[]): Plugin {
  const outputs = scripts.map((script) => script.replace(/\.ts$/, '.js'));
  return {
    name: 'tidytype:short-names',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        for (const file of outputs.map((name) => bundle[name])) {
          if (file?.type === 'chunk') file.code = shortenNames(file.code);
          else if (typeof file?.source === 'string') file.source = shortenNames(file.source);
          else this.error('The content script is not in the bundle, so its names cannot be shortened.');
        }
      },
    },
  };
}

export function shortenNames(code: string): string {
  const own = OWN.flatMap((folder) => membersIn(folder, /(?<!\.test)\.ts$/));
  const shared = SHARED.flatMap(([folder, files]) => membersIn(folder, files));
  const platform = membersIn(...PLATFORM, PLATFORM_MEMBER).filter((name) => !OWN_DESPITE_CLASH.test(name));
  const kept = new Set([...shared, ...platform, ...UNDECLARED, ...(code.match(SPELT_OUT) ?? [])]);
  const names = [...new Set(own)].filter((name) => !kept.has(name));
  const mangleProps = { include: new RegExp(`^(?:${names.join('|')})$`) };
  const result = minifySync('content.js', `((${GLOBALS}) => {${code}\n})(${GLOBALS});`, { mangleProps });
  if (result.errors.length > 0)
    throw new Error(`The content script could not be shortened: ${result.errors[0]?.message}`);
  return result.code;
}

function membersIn(folder: string, files: RegExp, member = MEMBER): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => files.test(file))
    .flatMap((file) =>
      [...readFileSync(`${folder}/${file}`, 'utf8').matchAll(member)].flatMap(([, name]) => name ?? []),
    );
}

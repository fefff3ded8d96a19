import { readFileSync } from 'node:fs';
import { build, type Rolldown } from 'vite';
import type { PageServer } from '../../support/index.ts';
import { htmlPage, TEXTAREA } from './pages.ts';

export interface Editor {
  name: string;
  /** The file in `../editors` that sets it up, and defines `window.model()`. */
  module: string;
  /** Has bold text, links and paragraphs. */
  rich?: boolean;
  /** Edits the body of a frame. */
  framed?: boolean;
  /** Files from npm that the page links, and those that the editor then loads itself. */
  linked?: string[];
  lazy?: string[];
}

const TINYMCE_PARTS = `themes/silver/theme.min.js models/dom/model.min.js icons/default/icons.min.js
  skins/ui/oxide/skin.min.css skins/ui/oxide/content.min.css skins/content/default/content.min.css
  skins/content/dark/content.min.css`.split(/\s+/);

export const EDITORS: Editor[] = [
  { name: 'React textarea', module: 'react-textarea' },
  { name: 'React input', module: 'react-input' },
  { name: 'contenteditable', module: 'plain', rich: true },
  { name: 'Lexical', module: 'lexical', rich: true },
  { name: 'Slate', module: 'slate', rich: true },
  { name: 'ProseMirror', module: 'prosemirror', rich: true, linked: ['prosemirror-view/style/prosemirror.css'] },
  { name: 'Quill', module: 'quill', rich: true, linked: ['quill/dist/quill.snow.css'] },
  { name: 'Draft.js', module: 'draft', rich: true, linked: ['draft-js/dist/Draft.css'] },
  {
    name: 'CKEditor 5',
    module: 'ckeditor',
    rich: true,
    linked: ['ckeditor5/dist/browser/ckeditor5.umd.js', 'ckeditor5/dist/browser/ckeditor5.css'],
  },
  {
    name: 'TinyMCE',
    module: 'tinymce',
    rich: true,
    framed: true,
    linked: ['tinymce/tinymce.min.js'],
    lazy: TINYMCE_PARTS.map((part) => `tinymce/${part}`),
  },
];

export const FIELD_OF_EDITOR = '[contenteditable=true], #editor > textarea, #editor > input';

export const CODEMIRROR: Editor = { name: 'CodeMirror', module: 'codemirror' };

const bundles = new Map<string, Promise<string>>();

async function bundle(module: string): Promise<string> {
  const outputs = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"', global: 'window' },
    build: {
      write: false,
      minify: false,
      lib: { entry: `e2e/fields/editors/${module}.js`, formats: ['iife'], name: 'page' },
    },
  });
  return (outputs as Rolldown.RolldownOutput[])[0].output[0].code;
}

/** Serves the editor as npm has it, holding `text` in the notation of `../editors/markup.js`. Returns the address. */
export async function serveEditor(server: PageServer, editor: Editor, text = ''): Promise<string> {
  const { module, linked = [], lazy = [] } = editor;
  const typeOf = (file: string) => ({
    'content-type': `text/${file.endsWith('.css') ? 'css' : 'javascript'}; charset=utf-8`,
  });
  for (const file of [...linked, ...lazy]) server.serve(`/${file}`, readFileSync(`node_modules/${file}`), typeOf(file));
  if (!bundles.has(module)) bundles.set(module, bundle(module));
  server.serve('/editor.js', await bundles.get(module)!, typeOf('.js'));
  const tags = [...linked, 'editor.js'].map((file) =>
    file.endsWith('.css') ? `<link rel="stylesheet" href="/${file}">` : `<script src="/${file}"></script>`,
  );
  const body = `<div id="editor"></div>${editor === CODEMIRROR ? TEXTAREA : ''}${tags.join('')}`;
  return `${server.serve('/', htmlPage(body))}?${new URLSearchParams({ text })}`;
}

/** Editors for prose. Several say `spellcheck="false"` by default, which is no wish of the site's. */
export const PROSE_EDITOR = `[data-lexical-editor], [data-slate-editor], .ProseMirror, .ql-editor,
  .public-DraftEditor-content, .ck-editor__editable, .cke_editable, .mce-content-body, trix-editor, [g_editable]`;

export const CODE_EDITOR = '.cm-editor, .CodeMirror, .monaco-editor, .ace_editor, .xterm, pre, code';

/** Editors that keep their model right only when an edit comes as a paste. */
export const EDITED_BY_PASTE = '.public-DraftEditor-content';

/** Editors that end a step of undo only when they hear of a replacement, as from the browser's spell checker. */
export const UNDO_NEEDS_HINT = '.mce-content-body';

/**
 * Editors that see a new selection late, and miss one made just after they have drawn.
 * They are told where an edit goes by its event alone, and keep the caret themselves.
 */
export const SLOW_TO_SELECT = '[data-slate-editor]';

/** Not the user's prose: code, quoted replies, signatures and mention chips. */
export const NOT_PROSE = `pre, code, kbd, samp, var, tt, script, style, svg, math, img, textarea, input, select, button,
  blockquote[type=cite], blockquote[cite], .gmail_quote, .yahoo_quoted, .protonmail_quote, .moz-cite-prefix,
  #divRplyFwdMsg, #divRplyFwdMsg ~ *, .gmail_signature, .ql-code-block-container, .cm-editor, .mention, [data-mention],
  [data-type=mention], [data-lexical-mention], [contenteditable=false], [spellcheck=false]`;

import { createEmptyHistoryState, registerHistory } from '@lexical/history';
import { $generateHtmlFromNodes, $generateNodesFromDOM } from '@lexical/html';
import { LinkNode } from '@lexical/link';
import { registerRichText } from '@lexical/rich-text';
import { $getRoot, createEditor } from 'lexical';
import { fromHtml, initial, toDom, toHtml } from './markup.js';

const root = document.querySelector('#editor');
root.className = 'box';
root.contentEditable = 'true';
const editor = createEditor({ nodes: [LinkNode], onError: reportError });
editor.setRootElement(root);
registerRichText(editor);
registerHistory(editor, createEmptyHistoryState(), 1000);
editor.update(() => $getRoot().append(...$generateNodesFromDOM(editor, toDom(toHtml(initial)))), { discrete: true });
window.model = () => fromHtml(editor.read(() => $generateHtmlFromNodes(editor)));

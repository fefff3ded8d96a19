import { fromHtml, initial, toHtml } from './markup.js';

const content_css = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'default';
document.querySelector('#editor').innerHTML = toHtml(initial);
window.tinymce
  .init({ selector: '#editor', license_key: 'gpl', menubar: false, promotion: false, height: 380, content_css })
  .then(([editor]) => (window.model = () => fromHtml(editor.getContent({ format: 'raw' }))));

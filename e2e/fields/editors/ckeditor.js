import { fromHtml, initial, toHtml } from './markup.js';

const { Bold, ClassicEditor, Essentials, Link, Paragraph } = window.CKEDITOR;
ClassicEditor.create({
  attachTo: document.querySelector('#editor'),
  root: { initialData: toHtml(initial) },
  licenseKey: 'GPL',
  plugins: [Essentials, Paragraph, Bold, Link],
  toolbar: ['undo', 'bold', 'link'],
}).then((editor) => (window.model = () => fromHtml(editor.getData())));

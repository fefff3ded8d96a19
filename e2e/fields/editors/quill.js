import Quill from 'quill';
import { fromHtml, initial, LINK, toRuns } from './markup.js';

const quill = new Quill('#editor', { theme: 'snow' });
const toInsert = ({ text, bold, link }) => ({ insert: text, attributes: { bold, link: link && LINK } });
quill.setContents(toRuns(initial).flatMap((runs) => [...runs.filter(({ text }) => text).map(toInsert), { insert: '\n' }]));
quill.history.clear();
window.model = () => fromHtml(quill.getSemanticHTML());

import Quill from 'quill';
import { fromHtml, initial, LINK, toRuns } from './markup.js';

const quill = new Quill('#editor', { theme: 'snow' });
const toInsert = ({ text, bold, link }) => ({ insert: text, attributes: { bold, link: link && LINK } });
quill.setContents(
  toRuns(initial).flatMap((runs) => [...runs.filter(({ text }) => text).map(toInsert), { insert: '\n' }]),
);
quill.history.clear();
// Quill makes one step of undo from all that happens within a second.
window.undoStepIsOver = () => Date.now() > quill.history.lastRecorded + quill.history.options.delay;
window.model = () => fromHtml(quill.getSemanticHTML());

import { basicSetup, EditorView } from 'codemirror';

const view = new EditorView({ extensions: [basicSetup], parent: document.querySelector('#editor') });
window.model = () => view.state.doc.toString();

import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { initial } from './markup.js';

export function mountControlled(tag) {
  function Controlled() {
    const [value, setValue] = useState(initial);
    window.model = () => value;
    return createElement(tag, { value, onChange: (event) => setValue(event.target.value) });
  }
  createRoot(document.querySelector('#editor')).render(createElement(Controlled));
}

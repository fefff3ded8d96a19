import { create } from '../dom.ts';
import { createRoot } from '../overlay/host.ts';
import { parentFor } from './place.ts';

/** A live region is read out only if it changes after it has appeared, in milliseconds. */
const SPEECH_DELAY = 50;
const TIME_TO_NOTICE = 3_000;

export function createVoice(): HTMLElement {
  return create('div', { class: 'spoken', role: 'status' });
}

export function speak(voice: HTMLElement, text: string): void {
  setTimeout(() => (voice.dataset.text = text), SPEECH_DELAY);
}

let last: Element | undefined;

/** Tells a screen reader of something that happened in a field with no card open. */
export function announce(field: HTMLElement, text: string): void {
  const root = createRoot('');
  speak(root.appendChild(createVoice()), text);
  last?.remove();
  const parent = parentFor(field);
  last = (parent.shadowRoot ?? parent).appendChild(root.host);
  setTimeout(() => root.host.remove(), TIME_TO_NOTICE);
}

import { type ComponentChild, render } from 'preact';
import './theme.css';
import './controls.css';

/** Starts a page: the shared look, its title and its content. */
export function mount(title: string, content: ComponentChild): void {
  document.title = title;
  render(content, document.body);
}

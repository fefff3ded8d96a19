import { mount, t } from '../ui/index.ts';
import { App } from './app.tsx';
import { readOpening } from './opening.ts';
import './popup.css';
import './review.css';

void readOpening().then((opening) => {
  document.documentElement.className = opening.inTab ? 'in-tab' : 'in-popup';
  mount(t('cleanupTitle'), <App opening={opening} />);
});

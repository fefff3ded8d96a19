import { mount, t } from '../ui/index.ts';
import { App } from './app.tsx';
import './options.css';
import './parts/list.css';
import './parts/overlays.css';

mount(t('optionsTitle'), <App />);

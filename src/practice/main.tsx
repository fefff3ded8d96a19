// Browsers run no content script in an extension's own pages, so this page brings it along.
import '../content/main.ts';
import { mount, t } from '../ui/index.ts';
import { Practice } from './practice.tsx';
import './practice.css';

mount(t('practiceTitle'), <Practice />);

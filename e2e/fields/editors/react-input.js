import { mountControlled } from './react-control.js';

mountControlled('input');

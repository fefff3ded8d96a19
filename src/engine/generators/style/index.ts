import type { Generator } from '../generator.ts';

export const STYLE_GENERATORS: readonly Generator[] = [];

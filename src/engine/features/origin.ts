/** Which generators proposed the replacement. */
import { READINGS, type Feature } from './feature.ts';

export const origin: Feature = {
  name: 'origin',
  scorers: [...READINGS, 'case'],
  measure({ generators }, _, evidence) {
    evidence.note('bias', 1);
    for (const name of generators) if (name !== 'history') evidence.note(name, 1);
  },
};

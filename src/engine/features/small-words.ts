/** Among the commonest words, some are often typed for another, and some are often the one that was meant. */
import type { Feature } from './feature.ts';

/** In log10 of probability: about 150 words are this common. */
const COMMONEST = -3.1;

export const smallWords: Feature = {
  name: 'small words',
  scorers: ['confusion'],
  measure({ typed, wording, proposal: { from } }, { words }, evidence) {
    const isTypedSmall = words[from]!.frequency > COMMONEST;
    const isMeantSmall = wording.frequency > COMMONEST;
    if (isTypedSmall) evidence.tag(`${typed} by mistake`);
    if (isMeantSmall) evidence.tag(`${wording.key} was meant`);
    if (isTypedSmall && isMeantSmall) evidence.tag(`${typed} typed for ${wording.key}`);
  },
};

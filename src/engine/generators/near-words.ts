/** Dictionary words that are spelt or sound like the typed one. A possessive is looked up by its stem. */
import { mayBeSlip } from '../reading/context.ts';
import { stemOf } from '../reading/mentions.ts';
import type { Generator } from './generator.ts';
import { phraseAround } from './phrases.ts';

export const nearWords: Generator = {
  name: 'near word',
  reads: 'doubtful',
  propose(word, at, sentence, offer) {
    if (!mayBeSlip(word)) return;
    const { lexicon, near, dialects } = sentence.passage.setting;
    const stem = stemOf(word.key);
    const offerNear = (typed: string, ending: string, most: number): void => {
      let rank = 0;
      for (const { entry, key } of near.of(typed).slice(0, most)) {
        if (key === typed || !(lexicon.flags(entry) & dialects) || (ending && key.includes("'"))) continue;
        if (!ending && phraseAround(entry, at, sentence)) continue;
        offer({ from: at, to: at + 1, text: lexicon.usualForm(entry, key) + ending, kind: 'spelling', rank: ++rank });
      }
    };
    offerNear(word.key, '', Infinity);
    if (stem !== word.key) offerNear(stem, "'s", 4);
  },
};

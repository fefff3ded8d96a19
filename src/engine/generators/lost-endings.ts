/** A misspelling that has lost its ending too, as a word written by ear often has: `he wark home` for `walked`. */
import { NO_ENTRY } from '../data/lexicon.ts';
import { mayBeSlip } from '../reading/context.ts';
import { suggestibleEntry } from '../reading/wording.ts';
import type { Generator } from './generator.ts';

const MOST_STEMS = 5;
/** In edits. */
const DEAREST_STEM = 1.3;
const HAS_ENDING = /(?:[^s]s|ed|ing)$|'/;

function withEndings(stem: string): string[] {
  const beforeVowel = [stem.replace(/e$/, ''), stem + stem.at(-1)!];
  const withI = stem.replace(/(?<![aeiou])y$/, 'i');
  return [
    /(?:[sxz]|[cs]h)$/.test(stem) || withI !== stem ? `${withI}es` : `${stem}s`,
    ...(withI === stem ? beforeVowel : [withI]).map((start) => `${start}ed`),
    ...beforeVowel.map((start) => `${start}ing`),
  ];
}

export const lostEndings: Generator = {
  name: 'lost ending',
  reads: 'doubtful',
  propose(word, at, { passage, reading }, offer) {
    if (!reading || word.shape !== 'lower' || !mayBeSlip(word) || HAS_ENDING.test(word.key)) return;
    const { lexicon, near, dialects } = passage.knowledge;
    const likelihood = (entry: number, key: string): number =>
      lexicon.frequency(entry) + reading.fit(at, lexicon.symbol(entry, key));
    for (const stem of near.of(word.key).slice(0, MOST_STEMS)) {
      if (stem.cost > DEAREST_STEM || stem.key === word.key || stem.key.length < 3) continue;
      for (const text of withEndings(stem.key)) {
        const entry = suggestibleEntry(text, lexicon, dialects);
        if (entry === NO_ENTRY || lexicon.usualForm(entry, text) !== text) continue;
        if (likelihood(entry, text) > likelihood(stem.entry, stem.key))
          offer({ from: at, to: at + 1, text, kind: 'spelling' });
      }
    }
  },
};

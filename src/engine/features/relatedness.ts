/** Hirst and St-Onge's WordNet relatedness of the replacement to the words around it, less that of the typed word. */
import type { Lexicon } from '../data/lexicon.ts';
import { search } from '../data/sections.ts';
import type { Word } from '../reading/word.ts';
import type { Feature } from './feature.ts';

const REACH = 8;
const STRONGEST = 8;
/** In log10 of probability. Commoner words than this say nothing of a text's subject. */
const CONTENT_WORD = -3.3;

function strongestTie(entry: number, neighbours: readonly Word[], lexicon: Lexicon): number {
  if (entry < 0 || entry >= lexicon.commonEnd) return 0;
  const { stem, relatedStart, relatedEntry, relatedStrength } = lexicon.columns;
  const base = stem[entry]!;
  let strongest = 0;
  for (const word of neighbours) {
    const found = search(relatedEntry, stem[word.entry]!, relatedStart[base], relatedStart[base + 1]);
    if (found >= 0) strongest = Math.max(strongest, relatedStrength[found]!);
  }
  return strongest / STRONGEST;
}

export const relatedness: Feature = {
  name: 'relatedness',
  scorers: ['spelling', 'confusion'],
  measure({ wording, proposal: { from } }, { words, passage }, evidence) {
    const { lexicon } = passage.knowledge;
    const typed = words[from]!;
    const neighbours = words
      .slice(Math.max(0, from - REACH), from + REACH + 1)
      .filter(
        (word) => word !== typed && word.entry >= 0 && word.entry < lexicon.commonEnd && word.frequency < CONTENT_WORD,
      );
    evidence.note(
      'relatedness',
      strongestTie(wording.entries[0] ?? -1, neighbours, lexicon) - strongestTie(typed.entry, neighbours, lexicon),
    );
  },
};

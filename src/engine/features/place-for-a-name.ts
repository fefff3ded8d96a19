/** Whether a name would fit where a word stands. The reader knows few names, so typical ones stand in for their kinds. */
import type { Lexicon } from '../data/lexicon.ts';
import { bounded, type Feature } from './feature.ts';

const KINDS = [
  ['reader: a given name fits', ['david', 'sarah']],
  ['reader: a surname fits', ['johnson', 'smith']],
  ['reader: a place fits', ['boston', 'france']],
  ['reader: a brand fits', ['microsoft', 'github']],
] as const;

const symbolsByLexicon = new WeakMap<Lexicon, readonly (readonly number[])[]>();

function symbolsOfKinds(lexicon: Lexicon): readonly (readonly number[])[] {
  let symbols = symbolsByLexicon.get(lexicon);
  if (!symbols) {
    symbols = KINDS.map(([, keys]) => keys.map((key) => lexicon.symbol(lexicon.find(key), key)));
    symbolsByLexicon.set(lexicon, symbols);
  }
  return symbols;
}

export const placeForAName: Feature = {
  name: 'place for a name',
  scorers: ['keep', 'unknown', 'case'],
  measure({ proposal: { from } }, { passage, reading }, evidence) {
    if (!reading) return;
    symbolsOfKinds(passage.knowledge.lexicon).forEach((symbols, kind) => {
      let sum = 0;
      for (const symbol of symbols) sum += reading.fit(from, symbol);
      evidence.note(KINDS[kind]![0], bounded((1.5 * sum) / symbols.length));
    });
  },
};

/** Dictionary words that are spelt or sound like the typed one. A possessive is looked up by its stem. */
import type { NearWord } from '../candidates/near-words.ts';
import { Flag } from '../data/lexicon-format.ts';
import { NO_ENTRY, type Lexicon } from '../data/lexicon.ts';
import { dropsWord } from '../reading/compounds.ts';
import { mayBeSlip } from '../reading/context.ts';
import { stemOf } from '../reading/mentions.ts';
import { isAnotherPerson } from '../reading/names.ts';
import { nearInContext } from '../reading/near-in-context.ts';
import type { Generator } from './generator.ts';
import { phraseNear } from './phrases.ts';

/** In log10 of probability. If a commoner word has a possessive, the lexicon stores it. */
const COMMON_WORD = -3.5;

/** There is no `also's`, `don't's` or `friends's`. */
function mayOwn(key: string, entry: number, lexicon: Lexicon): boolean {
  if (key.includes("'")) return false;
  if (lexicon.find(`${key}'s`) !== NO_ENTRY) return true;
  const isPlural = /[^s]s$/.test(key) && (lexicon.flags(lexicon.find(key.slice(0, -1))) & Flag.lower) !== 0;
  return !isPlural && lexicon.frequency(entry) < COMMON_WORD;
}

export const nearWords: Generator = {
  name: 'near word',
  reads: 'doubtful',
  propose(word, at, sentence, offer) {
    if (!mayBeSlip(word)) return;
    const { lexicon, near, offerable } = sentence.passage.knowledge;
    const stem = stemOf(word.key);
    // Only a word in lower case is offered together with its neighbour.
    const inPhrase = word.shape === 'lower' ? phraseNear(word, at, sentence) : undefined;
    const offeredWithNeighbour = inPhrase && inPhrase.phrase.to > inPhrase.phrase.from + 1 ? inPhrase.entry : undefined;
    const offerNear = (found: readonly NearWord[], typed: string, ending: string): void => {
      let rank = 0;
      let best: number | undefined;
      for (const { entry, key, rank: own } of found) {
        if (key === typed || !(lexicon.flags(entry) & offerable) || (ending && !mayOwn(key, entry, lexicon))) continue;
        if (entry === offeredWithNeighbour || dropsWord(typed, key, lexicon)) continue;
        if (isAnotherPerson(entry, key, word, sentence.passage)) continue;
        best ??= own;
        offer({
          distance: { own, behind: own - best },
          from: at,
          to: at + 1,
          text: lexicon.usualForm(entry, key) + ending,
          kind: 'spelling',
          rank: ++rank,
        });
      }
    };
    const { passage, reading } = sentence;
    offerNear(nearInContext(word, passage, reading && ((symbol) => reading.fit(at, symbol))), word.key, '');
    if (stem !== word.key) offerNear(near.of(stem).slice(0, 4), stem, "'s");
  },
};

/** Two words run together on the letter that ends one and starts the other: `wanto`, `someonelse`, `nextime`. */
import { NO_ENTRY } from '../data/lexicon.ts';
import { NO_WORD } from '../data/trigrams.ts';
import { mayBeSlip } from '../reading/context.ts';
import type { Generator } from './generator.ts';
import { partEntry } from './splits.ts';

/** In log10: how much likelier than chance the second word must be after the first. Only such pairs are heard as one. */
const LEAST_FIT = 0.5;

export const sharedLetters: Generator = {
  name: 'shared letter',
  reads: 'doubtful',
  propose(word, at, { passage }, offer) {
    const { key } = word;
    if (!mayBeSlip(word) || key.length < 5) return;
    const { lexicon, trigrams } = passage.knowledge;
    for (let shared = 2; shared < key.length - 1; shared++) {
      const head = partEntry(key.slice(0, shared + 1), lexicon);
      const tail = head === NO_ENTRY ? NO_ENTRY : partEntry(key.slice(shared), lexicon);
      if (tail === NO_ENTRY) continue;
      const [first, second] = [lexicon.columns.modelWord[head]!, lexicon.columns.modelWord[tail]!];
      if (second === NO_WORD || trigrams.fit(NO_WORD, first, second) < LEAST_FIT) continue;
      offer({ from: at, to: at + 1, text: `${lexicon.usualForm(head)} ${lexicon.usualForm(tail)}`, kind: 'spacing' });
    }
  },
};

/** For a fix that only adds the apostrophe of a possessive: whether an owner stands here, and something owned follows. */
import { Flag } from '../data/lexicon-format.ts';
import { stemOf } from '../reading/mentions.ts';
import { isWord } from '../reading/word.ts';
import type { Feature } from './feature.ts';

/** In log10 of probability. Commoner words are seldom owned. */
const FUNCTION_WORD = -2.9;

export const lostPossessive: Feature = {
  name: 'lost possessive',
  scorers: ['spelling', 'confusion'],
  measure({ typed, wording: { key }, proposal: { from } }, { words, passage }, evidence) {
    if (!key.endsWith("'s") || key.replace("'", '') !== typed) return;
    const { lexicon } = passage.knowledge;
    const stem = stemOf(key);
    const flags = lexicon.flags(lexicon.find(stem));
    const next = words[from + 1];
    evidence.note('possessive of the typed word', 1);
    evidence.note('owner is a name', !(flags & Flag.lower));
    evidence.note('owner is a person', (flags & Flag.person) !== 0);
    evidence.note('owner is mentioned', passage.mentions.get(stem) !== undefined);
    evidence.note('owner follows the', words[from - 1]?.key === 'the');
    evidence.note('something owned follows', isWord(next) && next.frequency < FUNCTION_WORD);
  },
};

/** Deletes the `RT @ann:` that introduces a repeated post. */
import type { Generator } from '../generator.ts';
import { deletion, reopenAt } from './proposals.ts';
import { isTag } from './tags.ts';

export const retweets: Generator = {
  name: 'retweet',
  reads: 'tokens',
  sets: ['social'],
  propose(word, at, sentence, offer) {
    const { words } = sentence;
    if (word.key !== 'rt') return;
    let to = at + 1;
    if (isTag(words[to]) && words[to]!.key.startsWith('@')) to++;
    if (words[to]?.key === ':') to++;
    if (to === at + 1) return;
    if (word.opens) reopenAt(to, sentence, offer);
    // After a comment, it is all that tells the writer's words from the other person's.
    offer(deletion(at, to, word.opens, sentence));
  },
};

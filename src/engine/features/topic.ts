/** Whether the replacement, and the typed word, belong among the passage's other words. */
import { isWordId } from '../reader/symbols.ts';
import type { Feature } from './feature.ts';

export const topic: Feature = {
  name: 'topic',
  scorers: ['spelling', 'confusion'],
  measure({ wording: { symbols }, proposal: { from } }, { words, passage }, evidence) {
    if (!passage.topic) return;
    const meant = symbols.slice(0, 1).find(isWordId);
    const typed = words[from]!.symbol;
    if (meant !== undefined) {
      const { overall, nearest } = passage.topic.kinshipOf(meant, typed);
      evidence.note('reader: on topic', 10 * overall);
      evidence.note('reader: nearest word', 4 * nearest);
    }
    if (isWordId(typed)) {
      const { overall, nearest } = passage.topic.ownKinshipOf(typed);
      evidence.note('reader: typed is on topic', 10 * overall);
      evidence.note('reader: nearest word to the typed', 4 * nearest);
      if (meant !== undefined) evidence.note('reader: like the typed word', 3 * passage.topic.likeness(meant, typed));
    }
  },
};

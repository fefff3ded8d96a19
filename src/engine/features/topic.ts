/** Whether the replacement, and the typed word, belong among the passage's other words. */
import { STAND_INS } from '../reader/symbols.ts';
import type { Feature } from './feature.ts';

const isWordSymbol = (symbol: number | undefined): symbol is number =>
  symbol !== undefined && symbol >= STAND_INS.length;

export const topic: Feature = {
  name: 'topic',
  scorers: ['spelling', 'confusion'],
  measure({ wording: { symbols }, proposal: { from } }, { words, passage }, evidence) {
    if (!passage.topic) return;
    const [meant] = symbols;
    const typed = words[from]!.symbol;
    if (isWordSymbol(meant)) {
      const { overall, nearest } = passage.topic.kinshipOf(meant, typed);
      evidence.note('reader: on topic', 10 * overall);
      evidence.note('reader: nearest word', 4 * nearest);
    }
    if (isWordSymbol(typed)) {
      const { overall, nearest } = passage.topic.kinshipOf(typed, typed);
      evidence.note('reader: typed is on topic', 10 * overall);
      evidence.note('reader: nearest word to the typed', 4 * nearest);
      if (isWordSymbol(meant)) evidence.note('reader: like the typed word', 3 * passage.topic.likeness(meant, typed));
    }
  },
};

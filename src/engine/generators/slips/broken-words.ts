/** Text copied from a page of print keeps the hyphens of its line ends, with a space for the break: `basi- cally`. */
import { NO_ENTRY } from '../../data/lexicon.ts';
import { isListed, isWord } from '../../reading/word.ts';
import { suggestibleEntry } from '../../reading/wording.ts';
import type { Generator } from '../generator.ts';
import { ODDS } from './odds.ts';

export const brokenWords: Generator = {
  name: 'broken word',
  reads: 'tokens',
  propose(head, at, { words, passage }, offer) {
    const [hyphen, tail] = [words[at + 1], words[at + 2]];
    if (hyphen?.text !== '-' || !isWord(head) || !isWord(tail) || tail.shape !== 'lower') return;
    if (passage.text.slice(head.end, tail.start) !== '- ') return;
    const { lexicon, dialects } = passage.knowledge;
    const entry = suggestibleEntry(head.key + tail.key, lexicon, dialects);
    if (entry === NO_ENTRY) return;
    // Between two common words it is a dash, or stands for a word left out: `in- or outdoors`.
    const isCommoner = (frequency: number): boolean => frequency > lexicon.frequency(entry);
    if ([head, tail].every((part) => isListed(part) && isCommoner(part.frequency))) return;
    const text = lexicon.usualForm(entry);
    offer({ from: at, to: at + 3, text, kind: 'spacing', prior: 2 * ODDS.certain, unsure: true });
  },
};

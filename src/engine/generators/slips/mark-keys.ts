/** A mark whose key lies beside that of the letter that was meant: `quick;y`, `ex[ensive`, `docu,ent`. */
import { NO_ENTRY } from '../../data/lexicon.ts';
import { isWord, type Word } from '../../reading/word.ts';
import { suggestibleEntry } from '../../reading/wording.ts';
import type { Generator } from '../generator.ts';
import { ODDS } from './odds.ts';

/** The mark may also have been hit along with its letter, and then stands for nothing. */
const MEANT_FOR_MARK: ReadonlyMap<string, readonly string[]> = new Map([
  [';', ['l', 'p', '']],
  ['[', ['p', '']],
  [',', ['m', '']],
]);
const SHORTEST_WORD = 4;
/** In log10 of probability. Two parts this common are a list that lacks its space: `he,an`. */
const WORD_OF_ITS_OWN = -4;

const touches = (left: Word | undefined, right: Word | undefined): boolean =>
  left !== undefined && left.end === right?.start;

const standsAlone = ({ doubtful, frequency, key }: Word): boolean =>
  !doubtful && frequency > WORD_OF_ITS_OWN && (key.length > 1 || key === 'a');

export const markKeys: Generator = {
  name: 'mark key',
  reads: 'words',
  propose(head, at, { words, passage }, offer) {
    const mark = words[at + 1];
    const letters = touches(head, mark) ? MEANT_FOR_MARK.get(mark!.text) : undefined;
    if (!letters || (head.shape !== 'lower' && head.shape !== 'capital')) return;
    const marks = words[at + 2]?.text === mark!.text ? 2 : 1;
    const to = at + marks + 2;
    const tail = words[to - 1];
    if (!isWord(tail) || tail.start !== head.end + marks || tail.shape !== 'lower') return;
    if (mark!.text !== '[' && standsAlone(head) && standsAlone(tail)) return;
    // `ma[s]` is an index, and `ca,el,fr` a list.
    const goesOn = touches(tail, words[to]) && touches(words[to], words[to + 1]) && isWord(words[to + 1]);
    const goesBack = touches(words[at - 1], head) && words[at - 1]!.text === mark!.text;
    if (goesOn || goesBack || (mark!.text === '[' && words.slice(to).some(({ text }) => text === ']'))) return;
    const { lexicon, dialects } = passage.knowledge;
    for (const letter of letters) {
      // Without its mark, `data,base` would be a word too, but it only lacks a space.
      if (letter === '' && !head.doubtful && !tail.doubtful) continue;
      const key = head.key + letter.repeat(marks) + tail.key;
      const entry = key.length < SHORTEST_WORD ? NO_ENTRY : suggestibleEntry(key, lexicon, dialects);
      if (entry === NO_ENTRY) continue;
      // The parts have fixes of their own, whose learned scores this must outweigh.
      const prior = 2 * ODDS.certain + lexicon.frequency(entry) / 2 - (letter === '' ? ODDS.likely : 0);
      offer({ from: at, to, text: lexicon.usualForm(entry), kind: 'spelling', prior, unsure: true });
    }
  },
};

/** Whether the replacement, or the typed word, is used elsewhere in the passage or on the page. */
import { isNameInUse } from '../reading/sentence.ts';
import { isWord, type Word } from '../reading/word.ts';
import { damped, READINGS, type Feature } from './feature.ts';

/** The rarer a word is, the more it says that it is here too. */
const rarity = (frequency: number): number => Math.min(2, Math.max(0, -frequency - 2.5) / 2);

export const mentions: Feature = {
  name: 'mentions',
  scorers: READINGS,
  measure({ typed, wording, role, proposal: { from, to } }, { words, passage }, evidence) {
    const { page } = passage.knowledge;
    const here = passage.mentions.get(typed);
    const onPage = page.mentions.get(typed);
    evidence.note('typed again', damped(Math.min(5, (here?.count ?? 1) - 1 + 3 * (onPage?.count ?? 0))));
    evidence.note(
      'typed elsewhere with a capital',
      (here?.capital ?? 0) + (onPage?.capital ?? 0) > 0 && (here?.count ?? 0) + (onPage?.count ?? 0) > 1,
    );
    const meant = role === 'change' ? (passage.mentions.get(wording.key) ?? page.mentions.get(wording.key)) : undefined;
    if (!meant || meant === here) return;
    evidence.note('mentioned', rarity(wording.frequency));
    evidence.note('name in use', isNameInUse(wording.key, words[from]!, passage));
    // An earlier `night coach` speaks for `coach` in `night coch`.
    const shared = (key: string | undefined, word: Word | undefined): number =>
      isWord(word) && word.key === key ? 0.5 + rarity(word.frequency) : 0;
    evidence.note(
      'mentioned beside the same word',
      Math.max(shared(meant.before, words[from - 1]), shared(meant.after, words[to])),
    );
  },
};

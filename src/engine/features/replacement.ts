/** What kind of words the replacement is made of. */
import { Flag } from '../data/lexicon-format.ts';
import { NO_ENTRY } from '../data/lexicon.ts';
import { CHANGES, type Feature } from './feature.ts';

export const replacement: Feature = {
  name: 'replacement',
  scorers: CHANGES,
  measure({ wording: { key, entries }, proposal: { from, to, text } }, { words, passage }, evidence) {
    const { lexicon } = passage.setting;
    const flags = entries.reduce((all, entry) => all & lexicon.flags(entry), -1);
    const isName = text !== key && !key.startsWith("i'");
    evidence.note(words[from]!.shape === 'lower' ? 'name for lower case' : 'name for a capital', isName);
    evidence.note(
      'not American',
      !(flags & Flag['en-US']) && !entries.includes(NO_ENTRY) && passage.setting.options.dialect === undefined,
    );
    evidence.note('possessive', key.endsWith("'s"));
    evidence.note('more words', Math.min(2, entries.length - 1));
    evidence.note('ends in s', key.endsWith('s') !== words[to - 1]!.key.endsWith('s'));
    if (entries.length > 1) {
      evidence.note(
        'rarest part',
        (Math.min(...entries.map((entry) => (entry < 0 ? -9 : lexicon.frequency(entry)))) + 4) / 2,
      );
      evidence.note('shortest part', Math.log(Math.min(...key.split(' ').map(({ length }) => length || 1)) / 3));
    }
    if (to - from > 1) {
      const last = words[to - 1]!;
      evidence.note('second is doubtful', last.doubtful);
      evidence.note('second frequency', (last.frequency + 9) / 3);
      evidence.note('second length', Math.log(last.key.length / 4));
    }
  },
};

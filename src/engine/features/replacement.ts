/** What kind of words the replacement is made of. */
import { Flag } from '../data/lexicon-format.ts';
import { NO_ENTRY } from '../data/lexicon.ts';
import { PREFIXES } from '../text/classes.ts';
import { CHANGES, type Feature } from './feature.ts';

/** In log10: a word this common has a weight of its own as part of a merge. */
const COMMON = -3.7;
/** In log10. A commoner word is seldom the noun that it can be, as `a` and `in` show. */
const FUNCTION_WORD = -2.7;

export const replacement: Feature = {
  name: 'replacement',
  scorers: CHANGES,
  measure({ wording: { key, entries }, proposal: { from, to, text } }, { words, passage }, evidence) {
    const { lexicon } = passage.knowledge;
    const flags = entries.reduce((all, entry) => all & lexicon.flags(entry), -1);
    const isName = text !== key && !key.startsWith("i'");
    evidence.note(words[from]!.shape === 'lower' ? 'name for lower case' : 'name for a capital', isName);
    evidence.note(
      'not American',
      !(flags & (Flag['en-US'] | Flag.term)) &&
        !entries.includes(NO_ENTRY) &&
        passage.knowledge.options.dialect === undefined,
    );
    evidence.note('to a term', entries.length === 1 && (flags & Flag.term) !== 0);
    evidence.note(words[to - 1]!.key.endsWith("'s") ? 'stays possessive' : 'possessive', key.endsWith("'s"));
    evidence.note('more words', Math.min(2, entries.length - 1));
    evidence.note('ends in s', key.endsWith('s') !== words[to - 1]!.key.endsWith('s'));
    if (entries.length > 1) {
      // A compound has its hyphens above all before a noun: `a long-term plan`, but `in the long term`.
      const isBeforeNoun = ((words[to]?.flags ?? 0) & Flag.noun) !== 0 && words[to]!.frequency < FUNCTION_WORD;
      evidence.note(isBeforeNoun ? 'hyphens before a noun' : 'hyphens', key.includes('-'));
      evidence.note(
        'rarest part',
        (Math.min(...entries.map((entry) => (entry < 0 ? -9 : lexicon.frequency(entry)))) + 4) / 2,
      );
      evidence.note('shortest part', Math.log(Math.min(...key.split(' ').map(({ length }) => length || 1)) / 3));
    }
    if (to - from > 1) {
      const last = words[to - 1]!;
      const first = words[from]!;
      const isPrefix = PREFIXES.includes(first.key);
      evidence.note('first is a prefix', isPrefix);
      // `over` is a word of its own before a noun, but seldom before `priced`.
      evidence.note('prefix before no noun', isPrefix && !(last.flags & Flag.noun) && last.frequency < COMMON);
      if (entries.length === 1 && first.frequency > COMMON) evidence.tag(`merge after ${first.key}`);
      if (entries.length === 1 && last.frequency > COMMON) evidence.tag(`merge before ${last.key}`);
      evidence.note('second is doubtful', last.doubtful);
      evidence.note('second frequency', (last.frequency + 9) / 3);
      evidence.note('second length', Math.log(last.key.length / 4));
    }
  },
};

/** A word cut in two: `with out`, `attach ment`, and with a slip inside, `atach ment`, `miss spelt`, `signi cant`. */
import { COMMONEST, Flag } from '../data/lexicon-format.ts';
import { NO_ENTRY } from '../data/lexicon.ts';
import { isRightAsTwoWords } from '../reading/compound-roles.ts';
import { mayStayOpen, opensCompound } from '../reading/compounds.ts';
import { isCapitalised, isListed, type Word } from '../reading/word.ts';
import { suggestibleEntry } from '../reading/wording.ts';
import { PREFIXES } from '../text/classes.ts';
import { nextWord, type Generator } from './generator.ts';

const HEARD_AS_WORDS: ReadonlyMap<string, string> = new Map(Object.entries({ miss: 'mis', all: 'al', well: 'wel' }));
/** Natural log of odds. Few pairs make a word with a ligature by chance. */
const LOST_LIGATURE = 9;
const RARE_WORD = Flag.obscure | Flag.wordnetWord;
const LIGATURES = ['fi', 'fl', 'ff', 'ffi', 'ffl'];

/** One is no word, or is very short, as in `pro t` and `de ne`. The commonest words pair so by chance: `a red`, `in x`. */
function mayBeScraps(first: Word, second: Word): boolean {
  if (!isListed(first) || !isListed(second)) return true;
  const shorter = first.key.length < second.key.length ? first : second;
  if (shorter.key.length > 2 || first.key.length + second.key.length < 3) return false;
  return shorter.doubtful || Math.max(first.frequency, second.frequency) < COMMONEST;
}

export const merges: Generator = {
  name: 'merge',
  reads: 'words',
  propose(word, at, sentence, offer) {
    const next = nextWord(at, sentence);
    // `super bowl` lacks its capitals, and nothing else.
    if (!next || isCapitalised(next) || (word.capitalInPhrase && next.capitalInPhrase)) return;
    // The `in` of `with in-laws` belongs to what follows.
    if (opensCompound(sentence.words, at + 1) && isListed(word) && isListed(next)) return;
    const { lexicon, near, dialects } = sentence.passage.knowledge;
    const joined = word.key + next.key;
    const offerIfWord = (text: string, prior?: number): void => {
      if (suggestibleEntry(text, lexicon, dialects) !== NO_ENTRY)
        offer({ from: at, to: at + 2, text, kind: 'spacing', prior, unsure: true });
    };
    // `200 m in all` has no minutes.
    const isUnit = word.key.length === 1 && sentence.words[at - 1]?.type === 'number';
    if (isUnit && isListed(next) && next.key.length > 1) return;
    const prefix = HEARD_AS_WORDS.get(word.key);
    if (prefix && !mayStayOpen(`${word.key} ${next.key}`, lexicon)) offerIfWord(prefix + next.key);
    // Text copied from a PDF loses its ligatures.
    if (mayBeScraps(word, next))
      for (const ligature of LIGATURES) offerIfWord(word.key + ligature + next.key, LOST_LIGATURE);
    const exact = suggestibleEntry(joined, lexicon, dialects);
    const proposal = { from: at, to: at + 2, kind: 'spacing' } as const;
    if (exact !== NO_ENTRY) {
      // Two common words make many a rare one by chance: `the me`, `a n`.
      const byChance = lexicon.frequency(exact) < word.frequency + next.frequency - 0.5;
      // Short names are made and unmade by chance too: `I ran` gives `Iran`, and `Al so` gives `also`.
      const isNameByChance =
        (!(lexicon.flags(exact) & Flag.lower) || isCapitalised(word)) &&
        !word.doubtful &&
        !next.doubtful &&
        word.key.length + next.key.length < 7;
      if (byChance || isNameByChance) return;
      if (mayStayOpen(`${word.key} ${next.key}`, lexicon) || isRightAsTwoWords(sentence.words, at)) return;
      offer({ ...proposal, text: lexicon.usualForm(exact, joined) });
    } else if (PREFIXES.includes(word.key) && lexicon.flags(lexicon.find(joined)) & RARE_WORD && isListed(next)) {
      // The dictionaries have only some of the words that a prefix makes: `under educated`.
      offer({ ...proposal, text: joined, unsure: true });
    } else if (joined.length >= 6 && !(isListed(word) && isListed(next)) && !isCapitalised(word)) {
      // With one letter for a part, this would only drop a word.
      if (Math.min(word.key.length, next.key.length) < 2) return;
      for (const entry of near.oneEditFrom(joined)) offer({ ...proposal, text: lexicon.usualForm(entry) });
    }
  },
};

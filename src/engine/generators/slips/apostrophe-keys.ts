/** Another key for the apostrophe: `doesn;t`, `I"ll`, ``it`s``, `that´s`, `wasn t`. */
import { NO_ENTRY, type Lexicon } from '../../data/lexicon.ts';
import { isJoined } from '../../reading/identifiers.ts';
import type { Sentence } from '../../reading/sentence.ts';
import { isListed, type Word } from '../../reading/word.ts';
import { suggestibleEntry } from '../../reading/wording.ts';
import { nextWord, type Generator } from '../generator.ts';
import { ODDS } from './odds.ts';

const ENDINGS = '(?:t|s|d|m|ll|re|ve)';
const ENDING = new RegExp(`^${ENDINGS}$`);
/** An accent is read as an apostrophe, so it is part of its word. */
const WITH_ACCENT = new RegExp(`´(?=${ENDINGS}$)`, 'i');
/** Nearly any word can take these: `there'd`, `Ann'll`, `Ryanair's`. */
const FREE_ENDING = /^(?:s|d|ll)$/;
/** The last two are what a wrong encoding leaves of a curly apostrophe. */
const WRONG_MARK = /^[;"`‘,\u0092\ufffd]$/;
/** Alone, `s` and `d` are as often a variable. */
const ENDING_AFTER_SPACE = /^(?:t|m|ll|re|ve)$/;

const contractionOf = ({ key }: Word, ending: Word): string => `${key === 'i' ? 'I' : key}'${ending.key}`;

const isStoredTogether = ({ key }: Word, ending: Word, lexicon: Lexicon): boolean =>
  suggestibleEntry(`${key}'${ending.key}`, lexicon) !== NO_ENTRY;

/** As in `won t-shirts` and `they re opened`. */
function opensNextWord(at: number, sentence: Sentence): boolean {
  const [{ key }, rest] = [sentence.words[at]!, nextWord(at, sentence)];
  const { lexicon } = sentence.passage.knowledge;
  return isJoined(at, sentence) || (key === 're' && !!rest && suggestibleEntry(key + rest.key, lexicon) !== NO_ENTRY);
}

export const apostropheKeys: Generator = {
  name: 'apostrophe key',
  reads: 'words',
  propose(word, at, sentence, offer) {
    const { words, passage } = sentence;
    const { lexicon } = passage.knowledge;
    const proposal = { from: at, kind: 'spelling', prior: 2 * ODDS.certain } as const;
    if (word.key.includes("'") && WITH_ACCENT.test(word.text)) {
      const text = word.text.replace(WITH_ACCENT, "'").replace(/^i'/, "I'");
      return offer({ ...proposal, to: at + 1, text, unsure: true });
    }
    const parted = nextWord(at, sentence);
    if (parted && ENDING_AFTER_SPACE.test(parted.text) && !opensNextWord(at + 1, sentence)) {
      const text = contractionOf(word, parted);
      if (isStoredTogether(word, parted, lexicon))
        return offer({ ...proposal, to: at + 2, text, ...(isListed(word) && { unsure: true }) });
    }
    const [mark, ending] = [words[at + 1], words[at + 2]];
    if (mark?.start !== word.end || ending?.start !== mark.end) return;
    if (!WRONG_MARK.test(mark.text) || !ENDING.test(ending.key)) return;
    // In `a,s` or `n;d` the marks part a list.
    if (word.key.length === 1 && word.key !== 'i') return;
    const isStored = isStoredTogether(word, ending, lexicon);
    const mayTakeEnding =
      ending.key === 's'
        ? isListed(word) || word.shape !== 'lower'
        : FREE_ENDING.test(ending.key) && mark.text !== ',' && isListed(word);
    if (!isStored && !mayTakeEnding) return;
    const isContraction = isStored && ending.key !== 's' && mark.text !== ',';
    // `UK;s` and `iPad;s` keep their capitals, and get no more.
    const hasOwnCase = word.shape !== 'lower' && word.shape !== 'capital';
    offer({
      ...proposal,
      to: at + 3,
      text: hasOwnCase ? `${word.text}'${ending.text}` : contractionOf(word, ending),
      ...(hasOwnCase && { literal: true }),
      // `too;s` is as likely `tools`.
      ...(!isContraction && { unsure: true, prior: proposal.prior - ODDS.likely }),
    });
  },
};

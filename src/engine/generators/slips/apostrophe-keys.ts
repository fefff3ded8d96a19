/** Another key for the apostrophe: `doesn;t`, `I"ll`, ``it`s``, `that´s`. */
import { NO_ENTRY } from '../../data/lexicon.ts';
import { isListed } from '../../reading/word.ts';
import { suggestibleEntry } from '../../reading/wording.ts';
import type { Generator } from '../generator.ts';
import { ODDS } from './odds.ts';

const ENDINGS = '(?:t|s|d|m|ll|re|ve)';
const ENDING = new RegExp(`^${ENDINGS}$`);
/** An accent is read as an apostrophe, so it is part of its word. */
const WITH_ACCENT = new RegExp(`´(?=${ENDINGS}$)`, 'i');
/** Nearly any word can take these: `there'd`, `Ann'll`, `Ryanair's`. */
const FREE_ENDING = /^(?:s|d|ll)$/;

export const apostropheKeys: Generator = {
  name: 'apostrophe key',
  reads: 'words',
  propose(word, at, { words, passage }, offer) {
    const { lexicon } = passage.knowledge;
    const proposal = { from: at, kind: 'spelling', prior: 2 * ODDS.certain } as const;
    if (word.key.includes("'") && WITH_ACCENT.test(word.text)) {
      const text = word.text.replace(WITH_ACCENT, "'").replace(/^i'/, "I'");
      return offer({ ...proposal, to: at + 1, text, unsure: true });
    }
    const [mark, ending] = [words[at + 1], words[at + 2]];
    if (mark?.start !== word.end || ending?.start !== mark.end) return;
    if (!/^[;"`‘,]$/.test(mark.text) || !ENDING.test(ending.key)) return;
    // In `a,s` or `n;d` the marks part a list.
    if (word.key.length === 1 && word.key !== 'i') return;
    const isStored = suggestibleEntry(`${word.key}'${ending.key}`, lexicon) !== NO_ENTRY;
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
      text: hasOwnCase ? `${word.text}'${ending.text}` : `${word.key === 'i' ? 'I' : word.key}'${ending.key}`,
      ...(hasOwnCase && { literal: true }),
      // `too;s` is as likely `tools`.
      ...(!isContraction && { unsure: true, prior: proposal.prior - ODDS.likely }),
    });
  },
};

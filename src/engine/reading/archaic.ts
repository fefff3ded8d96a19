/** A quotation from scripture or old verse keeps its forms: `whither thou goest`, `thy cup runneth over`. */
import { Flag } from '../data/lexicon-format.ts';
import type { Lexicon } from '../data/lexicon.ts';
import { settle, type Word } from './word.ts';

const OLD_WORD = /^(?:thou|thee|thy|thine|thyself|hath|hast|doth|dost|shalt|saith|canst|didst|(?:c|w|sh)ouldst)$/;
const OLD_ENDING = /e(?:th|st)$/;
/** One alone is likelier a slip, as `thy` is for `they`. */
const LEAST_FORMS = 2;

function isOldVerb({ key, doubtful }: Word, lexicon: Lexicon): boolean {
  if (!doubtful || !OLD_ENDING.test(key)) return false;
  const stem = key.replace(OLD_ENDING, '');
  return [stem, `${stem}e`, stem.replace(/(.)\1$/, '$1'), stem.replace(/i$/, 'y')].some(
    (verb) => lexicon.flags(lexicon.find(verb)) & Flag.lower,
  );
}

export function settleArchaic(words: readonly Word[], lexicon: Lexicon): void {
  if (!words.some(({ key }) => OLD_WORD.test(key))) return;
  const forms = words.filter((word) => OLD_WORD.test(word.key) || isOldVerb(word, lexicon));
  if (new Set(forms.map(({ key }) => key)).size < LEAST_FORMS) return;
  // A settled word is offered no capital, and the first of a sentence may need one.
  for (const word of forms) if (!word.opens || word.shape !== 'lower') settle(word);
}

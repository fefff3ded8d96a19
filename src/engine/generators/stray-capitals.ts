/** Capitals in the wrong place: `THanks`, `tHE`, `infoRmation`, `Github`. A word in capitals is emphasis, and stays
 * unless formal mode is on. */
import { Flag } from '../data/lexicon-format.ts';
import { NO_ENTRY, type Lexicon } from '../data/lexicon.ts';
import { isCapitalised, isListed, type Word } from '../reading/word.ts';
import { PREFIXES } from '../text/classes.ts';
import { capitalise, shapeOf } from '../text/letter-case.ts';
import type { Generator } from './generator.ts';
import { partEntry } from './splits.ts';

const SHIFT_SLIP = /^(?:\p{Lu}{2}\p{Ll}{2}|\p{Lu}{2}[a-rt-z]|\p{Ll}\p{Lu}{2})[\p{L}'’]*$|^\p{Ll}\p{Lu}\p{Ll}$/u;
/** In log10 of probability. */
const COMMONEST_WORD = -3.6;
const COMMON_WORD = -4.5;
const FAMILIAR_WORD = -5.5;
const PRIORS = { slip: 5, inner: 3, brand: 1.5, emphasis: 0.7 };

/** An everyday word, too long to be taken for an acronym that happens to spell it. */
const isPlainWord = ({ key, flags, frequency }: Word): boolean =>
  key.length >= 3 &&
  (flags & (Flag.lower | Flag.special)) === Flag.lower &&
  frequency > (key.length > 4 ? -5 : COMMONEST_WORD);

/** `uMbrella`, but not `userName` or `reRender`, whose capital starts a word of its own. */
function hasStrayInnerCapital({ text, flags, frequency, opens }: Word, lexicon: Lexicon): boolean {
  const [, head = '', tail = ''] = /^(\p{L}\p{Ll}*)(\p{Lu}\p{Ll}*)$/u.exec(text) ?? [];
  if (!head || !(flags & (Flag.lower | Flag.capital)) || SHIFT_SLIP.test(text)) return false;
  if (flags & Flag.special && frequency < COMMON_WORD) return false;
  // `WAs` looks like an acronym's plural, which seldom opens a sentence.
  if (text.length < 4) return opens && head.length === 1 && frequency > COMMONEST_WORD;
  if (text.length === 4 && frequency < COMMON_WORD) return false;
  const isPart = (part: string): boolean =>
    PREFIXES.includes(part) || /^[ei]$/.test(part) || partEntry(part, lexicon) !== NO_ENTRY;
  return !(isPart(head.toLowerCase()) && isPart(tail.toLowerCase()));
}

export const strayCapitals: Generator = {
  name: 'stray capital',
  reads: 'words',
  propose(word, at, { words, passage }, offer) {
    const { lexicon, restoresCase, page, profile, options } = passage.knowledge;
    if (word.shape === 'lower' || !restoresCase || !isListed(word) || word.text.length !== word.key.length) return;
    const special = lexicon.specialForm(word.entry);
    if (special === word.text || page.mentions.get(word.key)?.form === word.text) return;
    const proposal = { from: at, to: at + 1, kind: 'case', literal: true } as const;
    const lower = word.text.toLowerCase();
    const hasInnerCapital = word.shape !== 'capital';
    if (hasInnerCapital && hasStrayInnerCapital(word, lexicon)) {
      const text = word.opens || !(word.flags & Flag.lower) || word.shape === 'mixed' ? capitalise(lower) : lower;
      offer({ ...proposal, text, prior: PRIORS.inner, unsure: true });
    } else if (!(word.flags & (Flag.lower | Flag.capital))) {
      // Style guides differ on `Nato`, and a brand may be shouted.
      const isBrand = special?.length === lower.length && shapeOf(special) !== 'upper' && word.shape !== 'upper';
      if (isBrand && special.length > 3) offer({ ...proposal, text: special, prior: PRIORS.brand, unsure: true });
    } else if (hasInnerCapital && SHIFT_SLIP.test(word.text)) {
      const keepsCapital = word.opens || !(word.flags & Flag.lower) || /^\p{Lu}|^.\p{Lu}+$/u.test(word.text);
      // `cURL` looks just like `tHIS`, and `GLib` like `THis`, so only an everyday word is surely a slip.
      const unsure = word.frequency < (/^\p{Ll}/u.test(word.text) ? COMMON_WORD : FAMILIAR_WORD) || undefined;
      offer({ ...proposal, text: keepsCapital ? capitalise(lower) : lower, prior: PRIORS.slip, unsure });
    } else if (options.sets?.includes('formal') && word.shape === 'upper' && isPlainWord(word) && passage.words > 2) {
      const isAcronym = passage.defined.has(word.key) || profile.abbreviations.get(word.key) !== undefined;
      if (isAcronym || isCapitalised(words[at - 1]) || isCapitalised(words[at + 1])) return;
      offer({ ...proposal, text: word.opens ? capitalise(lower) : lower, prior: PRIORS.emphasis, unsure: true });
    }
  },
};

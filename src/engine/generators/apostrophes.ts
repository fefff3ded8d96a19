/** A missing or misplaced apostrophe in a non-word: `dont`, `ive`, `britains`, `could'nt`. */
import { NO_ENTRY } from '../data/lexicon.ts';
import type { Passage } from '../reading/sentence.ts';
import { suggestibleEntry } from '../reading/wording.ts';
import type { Generator } from './generator.ts';
import { mayBeOwned } from './possessives.ts';
import { ODDS } from './slips/odds.ts';

const isAttested = (key: string, { knowledge, mentions }: Passage): boolean =>
  knowledge.lexicon.find(key) !== NO_ENTRY || mentions.get(key) !== undefined;

export const apostrophes: Generator = {
  name: 'apostrophe',
  reads: 'doubtful',
  propose({ key: typed, text, shape }, at, { words, passage }, offer) {
    if (typed.endsWith("'s")) return;
    const key = typed.replaceAll("'", '');
    const { lexicon } = passage.knowledge;
    const proposal = { from: at, to: at + 1, kind: 'spelling' } as const;
    // No list has a word with two apostrophes, so nothing else would speak for `shouldn't've`.
    const negated = key.replace(/ntve$/, "n't");
    if (negated !== key && suggestibleEntry(negated, lexicon) !== NO_ENTRY)
      return offer({ ...proposal, text: `${negated}'ve`, prior: 2 * ODDS.certain });
    for (let cut = 1; cut < key.length; cut++) {
      if (cut > 1 && cut < key.length - 2) continue;
      const spelling = `${key.slice(0, cut)}'${key.slice(cut)}`;
      const entry = suggestibleEntry(spelling, lexicon);
      if (entry !== NO_ENTRY && spelling !== typed && (cut > 1 || !spelling.endsWith("'s")))
        offer({ ...proposal, text: lexicon.usualForm(entry, spelling) });
    }
    if (key.length <= (shape === 'lower' ? 3 : 2) || !key.endsWith('s')) return;
    // A name that owns nothing is a plural: `the Andamans in May`.
    const next = words[at + 1];
    if (shape !== 'lower' && key === typed && next && next.type !== 'number' && !mayBeOwned(next)) return;
    const stem = key.slice(0, -1);
    const owner = suggestibleEntry(stem, lexicon);
    if (owner !== NO_ENTRY) offer({ ...proposal, text: `${lexicon.usualForm(owner)}'s` });
    // A word that no dictionary has is never suggested, but here the writer has typed it.
    else if (key === typed && isAttested(stem, passage))
      offer({ ...proposal, text: `${text.slice(0, -1)}'s`, literal: true, unsure: true });
  },
};

/** A missing or misplaced apostrophe in a non-word: `dont`, `ive`, `britains`, `could'nt`. */
import { Flag } from '../data/lexicon-format.ts';
import { NO_ENTRY } from '../data/lexicon.ts';
import { suggestibleEntry } from '../reading/wording.ts';
import { capitalise } from '../text/letter-case.ts';
import type { Generator } from './generator.ts';

export const apostrophes: Generator = {
  name: 'apostrophe',
  reads: 'doubtful',
  propose({ key: typed, shape }, at, { passage }, offer) {
    if (shape === 'mixed' || typed.endsWith("'s")) return;
    const key = typed.replaceAll("'", '');
    const { lexicon } = passage.knowledge;
    const proposal = { from: at, to: at + 1, kind: 'spelling' } as const;
    for (let cut = 1; cut < key.length; cut++) {
      if (cut > 1 && cut < key.length - 2) continue;
      const spelling = `${key.slice(0, cut)}'${key.slice(cut)}`;
      const entry = suggestibleEntry(spelling, lexicon);
      if (entry !== NO_ENTRY && spelling !== typed && (cut > 1 || !spelling.endsWith("'s")))
        offer({ ...proposal, text: lexicon.usualForm(entry, spelling) });
    }
    if (key.length <= 3 || !key.endsWith('s')) return;
    const stem = key.slice(0, -1);
    const owner = suggestibleEntry(stem, lexicon);
    if (owner !== NO_ENTRY) offer({ ...proposal, text: `${lexicon.usualForm(owner)}'s` });
    // A name that only a list has is never suggested, but here the writer has typed it.
    else if (shape === 'capital' && lexicon.flags(lexicon.find(stem)) & (Flag.person | Flag.company))
      offer({ ...proposal, text: `${capitalise(stem)}'s`, unsure: true });
  },
};

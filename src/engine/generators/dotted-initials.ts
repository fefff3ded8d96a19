/** Initials with dots that always take capitals: `u.s.`, `ph.d.`. Most others, such as `e.g.` and `p.m.`, take none. */
import type { Generator } from './generator.ts';

const FORMS: ReadonlyMap<string, string> = new Map(
  'U.S U.S.A U.K U.N E.U U.A.E U.S.S.R D.C L.A N.Y N.Y.C N.J Ph.D M.D B.A M.A B.Sc M.Sc M.B.A B.C B.C.E A.D P.S P.O T.V'
    .split(' ')
    .map((form) => [form.toLowerCase(), form]),
);
/** Natural log of odds. */
const PRIOR = 2;

export const dottedInitials: Generator = {
  name: 'dotted initials',
  reads: 'tokens',
  propose({ type, text, end }, at, { passage, foreign }, offer) {
    const form = type === 'verbatim' ? FORMS.get(text) : undefined;
    const { restoresCase, profile } = passage.knowledge;
    // Without its last dot, `b.c` may be code.
    if (!form || passage.text[end] !== '.' || foreign || !restoresCase || profile.words.has(text)) return;
    offer({ from: at, to: at + 1, text: form, kind: 'case', literal: true, prior: PRIOR, unsure: true });
  },
};

/** The user's abbreviations, and those that were learned from a text or looked up. */
import { EMPTY_PROFILE, LONGEST_KEY } from '../profile.ts';
import { fold } from '../text/fold.ts';
import type { Generator } from './generator.ts';

/** What the user entered outweighs any guess. */
const PRIORS = { own: 40, 'looked-up': 8, learned: 2 } as const;

export const ownAbbreviations: Generator = {
  name: 'own abbreviation',
  reads: 'tokens',
  propose(word, from, { words, passage }, offer) {
    const { abbreviations } = passage.setting.profile;
    if (abbreviations === EMPTY_PROFILE.abbreviations) return;
    for (let to = from + 1; to <= Math.min(words.length, from + LONGEST_KEY); to++) {
      const key = to === from + 1 ? word.key : fold(passage.text.slice(word.start, words[to - 1]!.end));
      for (const { text, source, mode } of abbreviations.get(key) ?? []) {
        if (mode === 'off' || source === 'built-in') continue;
        const isOwn = source === 'own' || mode === 'expand';
        // An acronym in its capitals is the way to write it, and a dictionary word is no abbreviation.
        if (!isOwn && (!word.doubtful || (source === 'learned' && word.shape !== 'lower'))) continue;
        // An expansion that holds its own short form is not expanded again.
        if (fold(text) === key ? text === word.text : passage.text.startsWith(text, word.start)) continue;
        const common = { from, to, text, kind: 'abbreviation', reason: 'abbreviation' } as const;
        if (!isOwn) offer({ ...common, prior: PRIORS[source], unsure: true });
        else offer({ ...common, prior: PRIORS.own * (to - from), ...(mode === 'expand' && { expand: true }) });
      }
    }
  },
};

/** Fixes that the user chose before, whether or not another generator would think of them. */
import { EMPTY_PROFILE } from '../profile.ts';
import { fold } from '../text/fold.ts';
import { nextWord, type Generator } from './generator.ts';

export const history: Generator = {
  name: 'history',
  reads: 'tokens',
  propose(word, from, sentence, offer) {
    const { profile, lexicon } = sentence.passage.setting;
    if (profile.history === EMPTY_PROFILE.history || word.type !== 'word' || (word.settled && !sentence.foreign))
      return;
    const next = nextWord(from, sentence);
    for (const key of next ? [word.key, `${word.key} ${next.key}`] : [word.key]) {
      for (const { replacement, accepted } of profile.history.get(key) ?? []) {
        const meant = fold(replacement);
        if (accepted === 0 || meant === key) continue;
        const isRespaced = key !== word.key || meant.replaceAll(' ', '') === key;
        const kind = isRespaced
          ? 'spacing'
          : word.doubtful
            ? 'spelling'
            : meant.includes(' ')
              ? 'abbreviation'
              : 'confusion';
        offer({ from, to: from + (key === word.key ? 1 : 2), text: lexicon.inMidSentence(replacement), kind });
      }
    }
  },
};

/** Near spellings among words that no dictionary need have: the user's, the site's terms, and names nearby. */
import { editDistance } from '../candidates/edit-distance.ts';
import { letterSet } from '../data/lexicon-format.ts';
import { stemOf } from '../reading/mentions.ts';
import type { Reason } from '../types.ts';
import type { Generator } from './generator.ts';

function isNear(typed: string, typedLetters: number, key: string): boolean {
  const reach = typed.length > 6 ? 2 : 1;
  if (key === typed || Math.abs(key.length - typed.length) > reach) return false;
  // Four differing letters at most, as two replacements give: a quick way past most of a long list.
  let differing = letterSet(key) ^ typedLetters;
  for (let i = 0; i < 2 * reach; i++) differing &= differing - 1;
  return differing === 0 && editDistance(typed, key) <= reach;
}

export const ownWords: Generator = {
  name: 'own word',
  reads: 'doubtful',
  propose(word, at, { passage }, offer) {
    const typed = stemOf(word.key);
    if (typed.length < 4 || word.shape === 'upper') return;
    const { profile, page } = passage.knowledge;
    const letters = letterSet(typed);
    const search = (keys: Iterable<string>, formOf: (key: string) => string | undefined, reason?: Reason): void => {
      for (const key of keys) {
        if (!isNear(typed, letters, key)) continue;
        const text = (formOf(key) ?? key) + word.key.slice(typed.length);
        offer({
          from: at,
          to: at + 1,
          text,
          kind: 'spelling',
          rank: 1,
          source: 'own vocabulary',
          ...(reason && { reason }),
        });
      }
    };
    search(profile.words.keys(), (key) => profile.words.get(key));
    search(profile.domain.terms.keys(), (key) => profile.domain.terms.get(key), 'site');
    // `minLength` is no slip for the `maxLength` beside it.
    if (page.mentions.get(typed) || /^[a-z]+[A-Z]/.test(word.text)) return;
    search(page.mentions.rare, (key) => page.mentions.get(key)?.form, 'page');
    // Of two spellings of a name, the one that is used less often is the slip.
    const timesUsed = (key: string): number => passage.mentions.get(key)?.count ?? 0;
    const { rare } = passage.mentions;
    const own = timesUsed(typed);
    search(own > 1 ? [...rare].filter((key) => timesUsed(key) >= own) : rare, (key) => passage.mentions.get(key)?.form);
  },
};

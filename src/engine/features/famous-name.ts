/** A capital speaks for an unknown word, unless the word is how a famous name is often misspelt: `Isreal`, `Ghandi`. */
import { editDistance } from '../candidates/edit-distance.ts';
import { audibleLetters } from '../candidates/sound.ts';
import { UNCOUNTED } from '../data/lexicon-format.ts';
import { fameOf, type Fame } from '../reading/names.ts';
import { isNameInUse, type Passage } from '../reading/sentence.ts';
import type { Word } from '../reading/word.ts';
import type { Feature } from './feature.ts';

/** In log10. With a smaller lead over the typed word, a slip for the name is no likelier than any other slip. */
const LEAST_LEAD = -1.5;

const NOTES: Readonly<Record<Fame, { lead: string; sound: string }>> = {
  place: { lead: 'lead of a famous place', sound: 'sounds as a famous place' },
  'given name': { lead: 'lead of a famous given name', sound: 'sounds as a famous given name' },
  name: { lead: 'lead of a famous name', sound: 'sounds as a famous name' },
};

/** After `Torontu Motors`, `Toronta` is a slip for that name, and not for `Toronto`. */
const hasNearerName = (word: Word, famous: string, passage: Passage): boolean =>
  [...passage.mentions.rare].some(
    (name) => name !== famous && editDistance(word.key, name) === 1 && isNameInUse(name, word, passage),
  );

export const famousName: Feature = {
  name: 'famous name',
  scorers: ['spelling'],
  measure({ typed, wording: { key, entries, frequency }, proposal }, { words, passage }, evidence) {
    const word = words[proposal.from]!;
    if (word.shape !== 'capital' || entries.length !== 1) return;
    const { lexicon, near } = passage.knowledge;
    const fame = fameOf(entries[0]!, key, lexicon);
    if (!fame || hasNearerName(word, key, passage)) return;
    const lead = frequency + near.likelihood(entries[0]!, key, typed) - Math.max(word.frequency, UNCOUNTED);
    evidence.note(NOTES[fame].lead, Math.min(3, Math.max(0, lead - LEAST_LEAD) / 1.5));
    evidence.note(NOTES[fame].sound, audibleLetters(typed) === audibleLetters(key));
  },
};

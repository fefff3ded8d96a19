/** Double Metaphone reads letters, so it mishears `tongue`, `ache` and `colonel`. These get a second key, by their sounds. */
import { PHONEMES } from '../../engine/candidates/phonemes.ts';
import { soundOf } from '../../engine/candidates/sound.ts';
import { phonemesOf } from './word-sounds.ts';

/** Any other phoneme is spelt as its name, or as its first letter if it is a vowel. */
const PLAIN: Readonly<Record<string, string>> = { ER: 'er', DH: 'th', HH: 'h', JH: 'j', ZH: 'sh' };

function plainSpellingOf(phoneme: number): string {
  const name = PHONEMES[phoneme]!;
  return PLAIN[name] ?? (/^[AEIOU]/.test(name) ? name.charAt(0) : name).toLowerCase();
}

/** In the order of their sounds. `keys` are in the order of their entries. */
export const compileHiddenSounds = (keys: readonly string[]): { sound: number; entry: number }[] =>
  keys
    .flatMap((key, entry) => {
      const spelling = phonemesOf(key).map(plainSpellingOf).join('');
      const sound = soundOf(spelling);
      return spelling === '' || sound === soundOf(key) ? [] : { sound, entry };
    })
    .sort((a, b) => a.sound - b.sound || a.entry - b.entry);

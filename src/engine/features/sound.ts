/** Whether the two sound alike, by Double Metaphone, by their consonants, and as a spelling by ear. */
import { skeletonOf, soundDistance, soundOf } from '../candidates/sound.ts';
import { isIrregularForm, type Feature } from './feature.ts';

/** The last typed word's sound. Its candidates come one after the other, so it is worked out only once. */
let last = { typed: '', sound: 0 };
function typedSound(typed: string): number {
  if (typed !== last.typed) last = { typed, sound: soundOf(typed) };
  return last.sound;
}

export const sound: Feature = {
  name: 'sound',
  scorers: ['spelling', 'abbreviation', 'confusion'],
  measure({ typed, wording: { key, entries }, proposal, generators }, { words, passage }, evidence) {
    if (isIrregularForm(generators)) return;
    const { lexicon } = passage.knowledge;
    const storedSound = (entry: number): number | undefined =>
      entry >= 0 && entry < lexicon.suggestibleEnd ? lexicon.columns.sound[entry] : undefined;
    const stored = entries.length === 1 ? storedSound(entries[0]!) : undefined;
    const word = words[proposal.from]!;
    const own = word.key === typed && /^[a-z]+$/.test(typed) ? storedSound(word.entry) : undefined;
    const distance = soundDistance(own ?? typedSound(typed), stored ?? soundOf(key));
    evidence.note('same sound', distance === 0);
    evidence.note('other sound', distance === 2);
    const byEar = entries.length === 1 ? passage.knowledge.near.costByEar(entries[0]!, typed) : undefined;
    if (byEar === undefined) evidence.note('no pronunciation', 1);
    else {
      evidence.note('cost by ear', Math.min(3, byEar) - 1);
      evidence.note('fair spelling by ear', 3 * Math.max(0, 1 - byEar));
    }
    evidence.note('same consonants', skeletonOf(typed) === skeletonOf(key));
  },
};

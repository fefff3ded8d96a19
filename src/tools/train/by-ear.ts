/** Spells a word as someone might who has only heard it: each sound with one of its usual spellings. */
import { GRAPHEMES, isSilentR, phonemeOf, SPELLING_STEP } from '../../engine/candidates/phonemes.ts';
import type { Lexicon } from '../../engine/data/lexicon.ts';
import type { Random } from './random.ts';

const LOST_SOUND = 0.05;
const LOST_R = 0.3;
/** Above 1, the commonest spellings are chosen more often than the dictionary has them. */
const PLAINNESS = 1.3;

function unpack(grapheme: number): string {
  return grapheme === 0 ? '' : unpack(grapheme >>> 5) + String.fromCharCode(96 + (grapheme & 31));
}

export function spellByEar(entry: number, { columns }: Lexicon, random: Random): string | undefined {
  const { soundsStart, sounds, graphemes, graphemeCost } = columns;
  const [start = 0, end = 0] = [soundsStart[entry], soundsStart[entry + 1]];
  let spelling = '';
  for (let i = start; i < end; i++) {
    const sound = phonemeOf(sounds[i]!);
    if (i > start && random() < (isSilentR(sounds, i, start, end) ? LOST_R : LOST_SOUND)) continue;
    const odds = Array.from(
      graphemes,
      (_, each) => 10 ** (-PLAINNESS * SPELLING_STEP * graphemeCost[sound * GRAPHEMES + each]!),
    );
    let left = random() * odds.reduce((sum, each) => sum + each);
    spelling += unpack(
      graphemes[
        Math.max(
          0,
          odds.findIndex((each) => (left -= each) < 0),
        )
      ]!,
    );
  }
  return /^[a-z]{3,}$/.test(spelling) ? spelling : undefined;
}

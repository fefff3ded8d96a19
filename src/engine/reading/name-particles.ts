/** The small words inside a name stay as they are typed: `Ludwig van der Berg`, `Leonardo da Vinci`. */
import { isCapitalised, isWord, settle, type Word } from './word.ts';

const PARTICLE = /^(?:al|bin|bint|da|das|de|dei|del|della|den|der|des|di|dos|du|el|ibn|la|le|ter|van|vom|von|zu|zur)$/;

const isParticle = (word: Word | undefined): boolean => isWord(word) && PARTICLE.test(word.text);

export function settleNameParticles(words: readonly Word[]): void {
  for (let from = 0; from < words.length; from++) {
    let to = from;
    while (isParticle(words[to])) to++;
    if (to === from || !isCapitalised(words[to])) continue;
    // With no name before it, `da` in `go da Bears` may be a chat form.
    const isInName = to - from > 1 || words[from - 1]?.shape === 'capital';
    if (isInName) words.slice(from, to).forEach(settle);
  }
}

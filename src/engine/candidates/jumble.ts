/** The right letters in the wrong order, where one swap of neighbours does not explain it. */

/** How many letters a jumble covers. Longer ones hardly occur in the labelled sets. */
export const JUMBLE_SPAN = { least: 3, most: 5 };

/** The first letter moved to the end (`Yrea`), the last to the start (`Ghandi`), and the two exchanged (`sercive`). */
export function jumblesOf(letters: string): string[] {
  const [first, inner, last] = [letters.charAt(0), letters.slice(1, -1), letters.slice(-1)];
  return [inner + last + first, last + first + inner, last + inner + first];
}

/** The letters `from` to `to` of a word, where `to` is the first one after. */
export interface Jumble {
  readonly from: number;
  readonly to: number;
}

/** Where `typed` is jumbled, if that is all that is wrong with it. */
export function jumbleIn(meant: string, typed: string): Jumble | undefined {
  if (meant.length !== typed.length) return undefined;
  let from = 0;
  let to = meant.length;
  while (from < to && meant[from] === typed[from]) from++;
  while (from < to && meant[to - 1] === typed[to - 1]) to--;
  // A word that loses its first letter's place is seldom the one that was meant.
  if (from === 0 || to - from < JUMBLE_SPAN.least || to - from > JUMBLE_SPAN.most) return undefined;
  return jumblesOf(meant.slice(from, to)).includes(typed.slice(from, to)) ? { from, to } : undefined;
}

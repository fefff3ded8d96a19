/** Letter trigram models, which tell whether a string looks like an English word, a name, or neither. */
export const LETTER_SYMBOLS = 27;
/** In log10. */
export const LETTER_STEP = 0.05;

/** Each trigram's place in a model. Symbol 0 is a word's edge, or anything but a letter. */
export function letterTrigrams(key: string): number[] {
  const places: number[] = [];
  for (let i = 0, place = 0; i <= key.length; i++) {
    const letter = key.charCodeAt(i) - 96;
    place = (place % LETTER_SYMBOLS ** 2) * LETTER_SYMBOLS + (letter > 0 && letter < LETTER_SYMBOLS ? letter : 0);
    places.push(place);
  }
  return places;
}

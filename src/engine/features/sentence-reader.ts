/** What the sentence reader says: how well the replacement fits its place, set against the typed word. */
import type { Reading } from '../reader/reader.ts';
import { isWordId } from '../reader/symbols.ts';
import { shapeOf } from '../text/letter-case.ts';
import { bounded, READINGS, type Feature } from './feature.ts';

/** In log10. A stand-in's own frequency is that of thousands of words together, so the word's general one is used. */
const frequencyOf = (symbol: number, general: number, reading: Reading): number =>
  isWordId(symbol) ? reading.frequency(symbol) : general;

export const sentenceReader: Feature = {
  name: 'sentence reader',
  scorers: [...READINGS, 'case'],
  measure(
    { wording: { symbols, frequency }, proposal: { from, to, text }, role, scorer },
    { words, reading },
    evidence,
  ) {
    if (!reading) return;
    const word = words[from]!;
    const typedFit = reading.fit(from, word.symbol);
    if (scorer === 'case') {
      const odds = reading.caseOdds(from, shapeOf(text.replace(/['’]s$/, '')) === 'capital' ? 'capital' : 'other');
      evidence.note(
        word.opens ? 'reader: odds of the case at the start' : 'reader: odds of the case',
        bounded(1.5 * odds),
      );
      for (const side of [-1, 1]) {
        if (words[from + side]?.type !== 'word' || words[from + side]!.opens) continue;
        const beside = 1 / (1 + 10 ** -reading.caseOdds(from + side, 'capital'));
        evidence.note(side < 0 ? 'reader: capital on the left' : 'reader: capital on the right', 2 * beside);
      }
    }
    evidence.note('reader: typed fit', bounded(1.5 * typedFit));
    evidence.note('reader: typed is unknown', !isWordId(word.symbol));
    const typedFrequency = frequencyOf(word.symbol, word.frequency, reading);
    if (scorer === 'confusion') evidence.note('reader: typed frequency', (typedFrequency + 5) / 2);
    const [first, last] = [symbols[0], symbols.at(-1)];
    if (role !== 'change' || scorer === 'case' || first === undefined || last === undefined) return;
    const fit = reading.fit(from, first);
    const ownFrequency = frequencyOf(first, frequency, reading);
    evidence.note('reader: fit', bounded(1.5 * fit));
    evidence.note('reader: unknown', !isWordId(first));
    evidence.note('reader: probability', bounded(1.5 * (fit + ownFrequency + 3)));
    if (symbols.length > 1 || to > from + 1) {
      evidence.note('reader: fit at the end', bounded(1.5 * reading.fit(to - 1, last)));
      evidence.note('reader: typed fit at the end', bounded(1.5 * reading.fit(to - 1, words[to - 1]!.symbol)));
    } else if (!word.doubtful) {
      // The reader's own counts come from a few subjects, so the gain is given with the general counts too.
      evidence.note('reader: gain', bounded(1.5 * (fit - typedFit + ownFrequency - typedFrequency)));
      evidence.note('reader: gain by general counts', bounded(1.5 * (fit - typedFit + frequency - word.frequency)));
    }
  },
};

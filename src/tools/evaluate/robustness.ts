/** Measures that no labelled set gives by itself. `engines` has one for each fold, which was not trained on it. */
import { splitSentences, tokenize, type Engine } from '../../engine/index.ts';
import { capitalise } from '../../engine/text/letter-case.ts';
import type { LabelledSet } from '../train/sets.ts';
import type { Figures } from './measure.ts';

/** What follows a planted misspelling. Any kind of word can stand before one of them. */
const ENDINGS = [
  'is what we talked about.',
  'the results took a while.',
  'people often say so.',
  'to the plan, we left early.',
];
const UNRELATED =
  'The ferry leaves at nine every morning. Tickets are sold on the quay, and bicycles travel free of charge.';
const EVERY_NTH_ROW = 4;

/** Places where a capital makes a misspelling look like a name: the text before it, the word, and the text after. */
const PLACES: Readonly<Record<string, (word: string, nth: number) => readonly [string, string, string]>> = {
  'that open a sentence': (word, nth) => ['', capitalise(word), ` ${ENDINGS[nth % ENDINGS.length]}`],
  'in a title': (word) => ['Notes on the ', capitalise(word), ' Report'],
  'in capitals': (word) => ['We talked about ', word.toUpperCase(), ' for a while.'],
};

/** Plants each lone misspelling in each of those places. */
export function plantedSlips(sets: readonly LabelledSet[], engines: readonly Engine[]): Figures {
  const lone = sets.filter(({ rows }) => rows.every(({ text }) => !text.includes(' '))).flatMap(({ rows }) => rows);
  return new Map(
    Object.entries(lone.length > 0 ? PLACES : {}).map(([name, place]) => {
      const found = lone.filter(({ text, fold }, nth) => {
        const parts = place(text, nth);
        return engines[fold]!.check(parts.join('')).some(({ start }) => start === parts[0].length);
      });
      return [`misspellings ${name}, found %`, (100 * found.length) / lone.length];
    }),
  );
}

/** Checks each sentence that has a finding again, after a clean paragraph that has nothing to do with it. */
export function unitChanges(sets: readonly LabelledSet[], engines: readonly Engine[]): Figures {
  const rows = sets
    .flatMap(({ rows }) => rows)
    .filter(({ text, edits }, i) => i % EVERY_NTH_ROW === 0 && edits.length > 0 && text.includes(' '));
  const changes = rows.flatMap(({ text, fold }) => {
    const [tokens = []] = splitSentences(text, tokenize(text));
    const sentence = text.slice(0, tokens.at(-1)?.end);
    const verdict = (before: string): string =>
      JSON.stringify(
        engines[fold]!.check(before + sentence).map(({ start, suggestions, sure }) => [
          start - before.length,
          suggestions[0],
          sure,
        ]),
      );
    const alone = verdict('');
    return alone === '[]' ? [] : [alone !== verdict(`${UNRELATED}\n\n`)];
  });
  return new Map([
    ['verdicts changed by an unrelated paragraph, %', (100 * changes.filter(Boolean).length) / changes.length],
  ]);
}

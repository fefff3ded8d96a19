/** Whether time and memory per word stay flat as one text grows, for prose and for the shapes that are hardest. */
import { countWords, glossParagraphs, takeWords } from './corpus.ts';
import { runChecker, totalMilliseconds } from './processes.ts';
import { figure, type Table } from './table.ts';

const SIZES = [10_000, 100_000, 1_000_000];
/** A word and its space, for the token that has no words to count. */
const LETTERS_PER_WORD = 6;
const UNKNOWN_SHARE = 0.1;

type Shape = (prose: readonly string[], words: number, random: () => number) => string;

const SHAPES: Record<string, Shape> = {
  Prose: (prose) => prose.join('\n\n'),
  'No punctuation or line breaks': (prose) => prose.join(' ').replace(/[^\p{L} ]/gu, ''),
  'Only unknown words': (_prose, words, random) => Array.from({ length: words }, () => nonWord(random)).join(' '),
  // A text of only unknown words is skipped as another language. Among English ones, each is searched for.
  'One word in ten unknown': (prose, _words, random) =>
    prose.join('\n\n').replace(/\p{L}+/gu, (word) => (random() < UNKNOWN_SHARE ? nonWord(random) : word)),
  'One huge token': (_prose, words, random) =>
    Array.from({ length: words * LETTERS_PER_WORD }, () => pick('abcdefghijklmnopqrstuvwxyz', random)).join(''),
};

/** Each text goes to the engine in one call, in a process of its own. */
export async function measureGrowth(mostWords: number): Promise<Table> {
  const sizes = SIZES.filter((size, index) => index === 0 || size <= mostWords);
  const random = seededRandom();
  // Shuffled, so that a short text is a fair sample of a long one.
  const glosses = glossParagraphs()
    .map((text) => ({ text, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ text }) => text);
  const rows = [['Text', ...sizes.map((size) => `${figure(size)} words`)]];
  for (const [name, shape] of Object.entries(SHAPES)) {
    const row = [name];
    for (const size of sizes) {
      const prose = takeWords(glosses, size);
      const words = countWords(prose.join(' '));
      const run = await runChecker('TidyType', [shape(prose, words, random)]);
      const microseconds = (1000 * totalMilliseconds(run)) / words;
      row.push(`${figure(microseconds)} µs, ${figure((run.peakBytes - run.startBytes) / words)} B`);
    }
    rows.push(row);
  }
  return { title: 'Growth: time and added peak memory, per word', rows };
}

/** Three syllables and a consonant: it looks like a word, so the engine has to search for it. */
function nonWord(random: () => number): string {
  return [...'cvcvcvc'].map((kind) => pick(kind === 'c' ? 'bcdfghklmnprstvw' : 'aeiou', random)).join('');
}

function pick(letters: string, random: () => number): string {
  return letters.charAt(Math.floor(random() * letters.length));
}

/** Park and Miller's generator, so that every run checks the same text. */
function seededRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

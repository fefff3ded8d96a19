/** Turns a folder of text into the trainer's input, with the engine's own tokens, so that the two cannot disagree. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ANY_DIALECT } from '../../engine/data/lexicon-format.ts';
import { Lexicon } from '../../engine/data/lexicon.ts';
import { Trigrams } from '../../engine/data/trigrams.ts';
import { END, STAND_INS, standInFor, symbolOf } from '../../engine/reader/symbols.ts';
import { shapeOf } from '../../engine/text/letter-case.ts';
import { splitSentences } from '../../engine/text/sentences.ts';
import { tokenize, type Token } from '../../engine/text/tokenize.ts';
import { mailProse } from '../compile/mail.ts';
import { wordnetDefinitions, wordnetExamples } from '../compile/wordnet.ts';
import { dictsPath } from '../dicts.ts';
import { isHeldOut, looksCareful, type TextFile } from '../running-text.ts';
import { mayHaveSlip } from './casual-slips.ts';

/** The classes of the case head. `unjudged` is for marks, sentence starts and text whose capitals are loose. */
const Case = { lower: 0, capital: 1, other: 2, unjudged: 3 } as const;
const FEWEST_SIGHTINGS = { inDictionary: 3, elsewhere: 10 };
/** In log10. A dictionary word this common in general English gets a vector even if the text lacks it. */
const COMMON_IN_GENERAL = -6.2;
/** A chat writer who gives one name its capital mostly gives the others theirs. */
const NAME_WITH_CAPITAL = /[a-z,] [A-Z][a-z]/;
const FEWEST_TOKENS = 3;
/** The stories are of so many kinds that they count as this many sources. */
const STORY_SOURCES = 3;
const MOST_SYMBOLS = 2 ** 16;

/** Sentences laid end to end, each closed by `END`. */
interface Stream {
  readonly symbols: number[];
  readonly cases: number[];
  /** Where each source ends. */
  readonly sourceEnds: number[];
}

function caseOf({ type, text }: Token, opens: boolean): number {
  const shape = shapeOf(text);
  if (type !== 'word' || (opens && shape === 'capital')) return Case.unjudged;
  return shape === 'lower' ? Case.lower : shape === 'capital' ? Case.capital : Case.other;
}

class Corpus {
  readonly training: Stream = { symbols: [], cases: [], sourceEnds: [] };
  readonly heldOut: Stream = { symbols: [], cases: [], sourceEnds: [] };
  /** Every symbol met, numbered in the order of meeting. */
  readonly numbers = new Map<string, number>(STAND_INS.map((symbol, number) => [symbol, number]));
  private readonly seen = new Set<string>();

  constructor(
    private readonly lexicon: Lexicon,
    private readonly trigrams: Trigrams,
  ) {}

  add({ paragraphs, isCasual }: TextFile): void {
    for (const paragraph of paragraphs) {
      const stream = isHeldOut(paragraph) ? this.heldOut : this.training;
      const judgesCase = !isCasual || (looksCareful(paragraph) && NAME_WITH_CAPITAL.test(paragraph));
      for (const tokens of splitSentences(paragraph, tokenize(paragraph))) {
        // Templates repeat a sentence hundreds of times, and would be learned by heart.
        const text = paragraph.slice(tokens[0]!.start, tokens.at(-1)!.end);
        if (tokens.length < FEWEST_TOKENS || this.seen.has(text)) continue;
        this.seen.add(text);
        if (isCasual && mayHaveSlip(tokens, this.lexicon, this.trigrams)) continue;
        const first = tokens.findIndex(({ type }) => type !== 'mark');
        tokens.forEach((token, at) =>
          this.push(stream, symbolOf(token.key, token.type), judgesCase ? caseOf(token, at === first) : Case.unjudged),
        );
        this.push(stream, END, Case.unjudged);
      }
    }
    for (const { symbols, sourceEnds } of [this.training, this.heldOut]) sourceEnds.push(symbols.length);
  }

  private push({ symbols, cases }: Stream, symbol: string, letterCase: number): void {
    if (!this.numbers.has(symbol)) this.numbers.set(symbol, this.numbers.size);
    symbols.push(this.numbers.get(symbol)!);
    cases.push(letterCase);
  }
}

function chooseVocabulary({ numbers, training }: Corpus, lexicon: Lexicon): string[] {
  const counts = new Uint32Array(numbers.size);
  for (const number of training.symbols) counts[number]!++;
  const words = new Set(STAND_INS);
  for (const [symbol, number] of numbers) {
    const isListed = lexicon.flags(lexicon.find(symbol)) & ANY_DIALECT;
    if (counts[number]! >= FEWEST_SIGHTINGS[isListed ? 'inDictionary' : 'elsewhere']) words.add(symbol);
  }
  for (let entry = 0; entry < lexicon.commonEnd; entry++)
    if (lexicon.frequency(entry) > COMMON_IN_GENERAL) words.add(symbolOf(lexicon.key(entry)));
  if (words.size > MOST_SYMBOLS)
    throw new Error(
      `The text has ${words.size} words that recur, and ids hold ${MOST_SYMBOLS}. Raise FEWEST_SIGHTINGS.`,
    );
  return [...words];
}

export function prepare(files: readonly TextFile[], stories: readonly string[], workFolder: string): void {
  const lexicon = new Lexicon(readFileSync(dictsPath('compiled/lexicon.bin')));
  const corpus = new Corpus(lexicon, new Trigrams(readFileSync(dictsPath('trigrams.bin'))));
  for (const file of files) {
    corpus.add(file);
    console.error(`${file.name}${file.isCasual ? ' (casual)' : ''}: ${corpus.training.symbols.length} tokens so far`);
  }
  corpus.add({ name: 'wordnet', isCasual: false, paragraphs: wordnetExamples() });
  corpus.add({ name: 'mail', isCasual: true, paragraphs: mailProse() });
  for (let part = 0, size = stories.length / STORY_SOURCES; part < STORY_SOURCES; part++)
    corpus.add({ name: 'stories', isCasual: false, paragraphs: stories.slice(part * size, (part + 1) * size) });
  const vocabulary = chooseVocabulary(corpus, lexicon);
  // Their many rare words would swell the vocabulary, so they come after it.
  corpus.add({ name: 'definitions', isCasual: false, paragraphs: wordnetDefinitions() });
  const ids = new Map(vocabulary.map((symbol, id) => [symbol, id]));
  const idOfNumber = [...corpus.numbers.keys()].map((symbol) => ids.get(symbol) ?? ids.get(standInFor(symbol))!);
  for (const [name, { symbols, cases, sourceEnds }] of Object.entries({
    training: corpus.training,
    'held-out': corpus.heldOut,
  })) {
    writeFileSync(
      join(workFolder, `${name}.ids`),
      Uint16Array.from(symbols, (number) => idOfNumber[number]!),
    );
    writeFileSync(join(workFolder, `${name}.cases`), Uint8Array.from(cases));
    writeFileSync(join(workFolder, `${name}.sources`), Uint32Array.from(sourceEnds));
  }
  // Written last, so that it marks a finished preparation.
  writeFileSync(join(workFolder, 'vocabulary.txt'), vocabulary.join('\n'));
  console.error(`${corpus.training.symbols.length} tokens to train on, and ${vocabulary.length} symbols`);
}

/** Reads a text a passage at a time, so that memory stays flat, and notes the style in which each is written. */
import { Flag, KNOWN_TERM } from '../data/lexicon-format.ts';
import { NO_ENTRY } from '../data/lexicon.ts';
import { EMPTY_PROFILE } from '../profile.ts';
import type { Reading } from '../reader/reader.ts';
import { BUILT_IN_ABBREVIATIONS } from '../text/abbreviations.ts';
import { isPast } from '../text/classes.ts';
import { passagesOf, type ProseSentence } from '../text/passages.ts';
import { isCloser, isEndMark } from '../text/sentences.ts';
import { markAcronyms } from './acronyms.ts';
import { settleArchaic } from './archaic.ts';
import { addContext, guessAgain } from './context.ts';
import { isForeign } from './foreign.ts';
import { settleLabels } from './labels.ts';
import { settleLetterI } from './letter-i.ts';
import { Mentions } from './mentions.ts';
import { settleNameParticles } from './name-particles.ts';
import { settleParts } from './parts.ts';
import { markPhrases } from './phrases.ts';
import type { Knowledge } from './knowledge.ts';
import type { Passage, Sentence } from './sentence.ts';
import { isAllShouted, isMeantInCapitals, markShouting } from './shouting.ts';
import { settleSpecies } from './species.ts';
import { markTitle } from './title-case.ts';
import { settleUnits } from './units.ts';
import { isListed, lacksApostrophe, readWord, settle, type Word } from './word.ts';

const PERSONAL = new Set(['i', "i'm", 'my', 'me', 'you', 'your', '!', '!!', '!!!']);
const INNER_MARKS = new Set([',', ';', ':', '(', '—']);
const LONG_WORD = 8;

function tally(words: readonly Word[], at: number, passage: Passage): void {
  const word = words[at]!;
  if (PERSONAL.has(word.key)) passage.personal++;
  if (word.type !== 'word') {
    if (/^[@#]./.test(word.key)) passage.tags++;
    else if (word.type === 'verbatim' && word.key.startsWith('`')) passage.codeSpans++;
    else if (INNER_MARKS.has(word.key)) passage.innerMarks++;
    return;
  }
  const { lexicon } = passage.knowledge;
  const isRare = word.entry === NO_ENTRY || word.entry >= lexicon.commonEnd;
  passage.mentions.add(words, at, word.shape, word.opens, isRare && word.shape !== 'lower');
  passage.words++;
  if (word.key.length >= LONG_WORD && !word.doubtful) passage.longWords++;
  if (isPast(word.key)) passage.pastForms++;
  if (word.key.includes("'")) passage.typedApostrophes++;
  if (word.text.includes('’')) passage.apostrophe = '’';
  if (word.shape !== 'lower') passage.capitals++;
  else if (word.opens || word.key === 'i') passage.lostCapitals++;
  if (word.shape === 'lower' && (word.doubtful || word.key.length === 1)) {
    if (BUILT_IN_ABBREVIATIONS.has(word.key)) passage.chatForms++;
    else if (!isListed(word) && !(word.flags & (Flag.person | Flag.wordnetName | KNOWN_TERM))) passage.nonWords++;
  }
}

/** The `[21]` after a full stop belongs to the sentence before. */
const isCitation = (words: readonly Word[], at: number): boolean =>
  /^\[\d+\]$/.test(words[at]!.text) ||
  (words[at]!.type === 'number' && words[at - 1]?.key === '[' && words[at + 1]?.key === ']');

function hasFinalMark(words: readonly Word[]): boolean {
  let last = words.length - 1;
  while (last > 0 && isCloser(words[last]!, words[last - 1]!)) last--;
  return isEndMark(words[last]);
}

function readPassage(text: string, prose: readonly ProseSentence[], knowledge: Knowledge): Sentence[] {
  const passage: Passage = {
    text,
    start: prose[0]!.passage.start,
    knowledge,
    mentions: new Mentions(),
    defined: new Set(),
    words: 0,
    chatForms: 0,
    nonWords: 0,
    longWords: 0,
    innerMarks: 0,
    tags: 0,
    codeSpans: 0,
    pastForms: 0,
    personal: 0,
    capitals: 0,
    lostCapitals: 0,
    typedApostrophes: 0,
    lostApostrophes: 0,
    apostrophe: "'",
    isShouted: false,
  };
  // Once optimised, `map` makes another kind of array, and V8 then discards all the code that reads one.
  const sentences = Array.from(prose, ({ tokens }) => Array.from(tokens, (token) => readWord(token, knowledge)));
  const shouted = isAllShouted(sentences);
  passage.isShouted = shouted && !isMeantInCapitals(sentences.flat(), text.slice(passage.start, prose[0]!.passage.end));
  const foreign = new Set<readonly Word[]>();
  for (const [index, words] of sentences.entries()) {
    const first = words.find((word, at) => word.type !== 'mark' && !isCitation(words, at));
    // A fragment needs no capital, but its start explains one.
    if (first) first.opens = prose[index]!.opening === 'sentence' || first.shape !== 'lower';
    markShouting(words, shouted);
    markTitle(words, knowledge.lexicon);
    markPhrases(words, knowledge.lexicon);
    markAcronyms(words);
    settleLabels(words);
    settleParts(words, knowledge.lexicon);
    settleNameParticles(words);
    settleArchaic(words, knowledge.lexicon);
    settleUnits(words);
    settleSpecies(words, knowledge);
    if (isForeign(words, knowledge)) {
      foreign.add(words);
      words.forEach(settle);
    }
    words.forEach((word, at) => {
      tally(words, at, passage);
      if (word.shape === 'upper' && words[at - 1]?.key === '(' && words[at + 1]?.key === ')')
        passage.defined.add(word.key);
    });
  }
  return sentences.map((words, index) => {
    const ended = hasFinalMark(words);
    addContext(words, ended, passage);
    settleLetterI(words, knowledge.trigrams);
    const isRead = passage.words > 1 && !foreign.has(words);
    const read = (): Reading | undefined => knowledge.reader?.read(Array.from(words, ({ meantSymbol }) => meantSymbol));
    let reading = isRead ? read() : undefined;
    if (reading && guessAgain(words, ended, passage, reading)) reading = read();
    for (const word of words) if (lacksApostrophe(word)) passage.lostApostrophes++;
    return { passage, prose: prose[index]!, words, ended, foreign: foreign.has(words), reading };
  });
}

export function* readSentences(text: string, knowledge: Knowledge): Generator<Sentence> {
  const { options, profile } = knowledge;
  const withTriggers = profile.abbreviations === EMPTY_PROFILE.abbreviations ? undefined : profile;
  for (const prose of passagesOf(text, options.format, withTriggers)) yield* readPassage(text, prose, knowledge);
}

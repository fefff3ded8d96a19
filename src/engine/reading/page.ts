import { NO_ENTRY, type Lexicon } from '../data/lexicon.ts';
import { shapeOf } from '../text/letter-case.ts';
import { splitSentences } from '../text/sentences.ts';
import { tokenize } from '../text/tokenize.ts';
import { Mentions } from './mentions.ts';

/** The page around a field. Its title is the first line of the context. */
export interface Page {
  readonly context: string;
  readonly mentions: Mentions;
  readonly title: ReadonlySet<string>;
}

const LONGEST_CONTEXT = 20_000;
const MOST_TITLE_WORDS = 20;

export function readPage(context: string, lexicon: Lexicon): Page {
  const text = context.slice(0, LONGEST_CONTEXT);
  const titleEnd = `${text}\n`.indexOf('\n');
  const mentions = new Mentions();
  const title = new Set<string>();
  for (const sentence of splitSentences(text, tokenize(text))) {
    for (const [at, word] of sentence.entries()) {
      if (word.type !== 'word') continue;
      const entry = lexicon.find(word.key);
      const isRare = entry === NO_ENTRY || entry >= lexicon.commonEnd;
      // Pages capitalise their headings and labels, which says nothing about an ordinary word.
      const isOrdinary = !isRare && lexicon.usualForm(entry, word.key) === word.key;
      mentions.add(sentence, at, isOrdinary ? 'lower' : shapeOf(word.text), false, isRare);
      if (word.end <= titleEnd && title.size < MOST_TITLE_WORDS) title.add(word.key);
    }
  }
  return { context, mentions, title };
}

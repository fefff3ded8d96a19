/** Reads the texts that `trainer/stories.py` had a language model write. */
import { readFileSync } from 'node:fs';

/** Up to the last mark that ends a sentence. */
const WHOLE_SENTENCES = /^.*[.!?]["”’']?(?= |$)/;
const FEWEST_WORDS = 4;

/** A line is one text, with tabs between its paragraphs. The model was stopped somewhere in the last of them. */
export function paragraphsOfStory(line: string): string[] {
  const paragraphs = line.split('\t');
  const last = WHOLE_SENTENCES.exec(paragraphs.pop()!)?.[0] ?? '';
  return [...paragraphs, last].filter((paragraph) => paragraph.split(' ').length >= FEWEST_WORDS);
}

export const readStories = (file: string): string[] =>
  readFileSync(file, 'utf8').split('\n').flatMap(paragraphsOfStory);

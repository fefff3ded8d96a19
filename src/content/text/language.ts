import { detectLanguage } from '../browser.ts';

const SAMPLE_LENGTH = 1_000;
const FEWEST_WORDS = 8;
/** Frequent in any English, sloppy or not, and rare in other languages. */
const ENGLISH_WORD = /^(?:the|and|of|you|that|this|with|for|it|have|are|not|but|be|will|can|my|our|your|from|what)$/i;

/**
 * Whether the text is clearly in another language.
 * The detector alone is not enough, since it takes English with many slips for something else.
 */
export async function isForeign(text: string): Promise<boolean> {
  const sample = text.length > SAMPLE_LENGTH ? text.slice(0, SAMPLE_LENGTH / 2) + text.slice(-SAMPLE_LENGTH / 2) : text;
  const words = sample.match(/\p{L}+/gu) ?? [];
  if (new Set(words).size < FEWEST_WORDS) return false;
  if (words.filter((word) => ENGLISH_WORD.test(word)).length > words.length / 30) return false;
  const language = await detectLanguage(sample);
  return language !== null && !isEnglishTag(language);
}

export function isEnglishTag(tag: string): boolean {
  return /^en(?:[-_]|$)/i.test(tag);
}

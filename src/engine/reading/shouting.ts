import { Flag } from '../data/lexicon-format.ts';
import { readPrefix } from '../structure/lines/prefix.ts';
import { isEndMark } from '../text/sentences.ts';
import { NUMERAL } from './labels.ts';
import { isWord, type Word } from './word.ts';

const isUpper = (word: Word): boolean => word.shape === 'upper' || (word.shape === 'capital' && word.text.length === 1);

/** A dictionary word that is no acronym. */
const isOrdinary = ({ flags, key, frequency }: Word): boolean =>
  key.length > 1 &&
  (key.length > 2 || frequency > -3.8) &&
  (flags & Flag.lower) !== 0 &&
  (!(flags & Flag.special) || frequency > -3.3);

/** Marks each run of capitals that has two ordinary words, or every run if the whole passage is in capitals. */
export function markShouting(words: readonly Word[], passageShouted: boolean): void {
  let run: Word[] = [];
  const close = (): void => {
    if (passageShouted || run.filter(isOrdinary).length >= 2) {
      for (const word of run) {
        word.shouted = true;
        word.shape = 'lower';
        word.doubtful ||= !word.settled && !(word.flags & Flag.lower);
      }
    }
    run = [];
  };
  for (const word of words) {
    if (word.type !== 'word') continue;
    if (isUpper(word)) run.push(word);
    else if (run.length > 0) close();
  }
  close();
}

export function isAllShouted(sentences: readonly (readonly Word[])[]): boolean {
  const allUpper = sentences.every((words) => words.every((word) => word.type !== 'word' || isUpper(word)));
  return allUpper && sentences.flat().filter(isOrdinary).length >= 2;
}

const LONGEST_HEADING = 9;
/** Words of a legal disclaimer, which is in capitals on purpose. */
const DISCLAIMS = /^(?:warrant(?:y|ies)|merchantability|disclaim(?:s|ed)|liab(?:le|ility))$/;

/** The `2`, `B` or `IV` before a heading's dot. */
const isNumbering = (words: readonly Word[], at: number): boolean =>
  words[at]?.type === 'number' || (at === 0 && (words[0]!.key.length === 1 || NUMERAL.test(words[0]!.key)));

/** A heading's underline, or marks of emphasis around the whole text. */
const SET_APART = /[\r\n](?:={3,}|-{3,})\s*$|^\s*(\*\*|__)\S[^]*\1\s*$/;

/**
 * A heading, such as `TERMS OF SERVICE`, a warning in bold, or a disclaimer. Without markup to show that it is one, a
 * sentence with its final mark, or a long line, is shouting.
 */
export function isMeantInCapitals(words: readonly Word[], source: string): boolean {
  if (readPrefix(source, 0).isHeading || SET_APART.test(source)) return true;
  const isEnded = words.some((word, at) => isEndMark(word) && !isNumbering(words, at - 1));
  return words.some(({ key }) => DISCLAIMS.test(key)) || (!isEnded && words.filter(isWord).length <= LONGEST_HEADING);
}

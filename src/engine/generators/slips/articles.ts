/** `a` or `an`, by the next word's first sound: `an hour`, `a union`, `an MRI`, `an 8`. */
import { phonemeOf, R } from '../../candidates/phonemes.ts';
import { Flag } from '../../data/lexicon-format.ts';
import { NO_ENTRY, type Lexicon } from '../../data/lexicon.ts';
import type { Sentence } from '../../reading/sentence.ts';
import { isCapitalised, type Word } from '../../reading/word.ts';
import type { Generator } from '../generator.ts';
import { ODDS } from './odds.ts';

type Article = 'a' | 'an';

/** No article stands before these, so `a` is a letter there, as in `a or b`, and `an` a slip for `and`. */
const NOT_AFTER_ARTICLE =
  /^(?:and|or|is|are|as|at|in|into|of|on|if|it|its|i|i'.*|a|an|the|to|for|was|has|we|you|he|she|they|then|that|this|with|equals|also|only)$/;
/** Accents differ on these. */
const EITHER = /^(?:herb|histor|homage|hotel|habitual|heroic|horrif|hyster|uber|ukulele)/;
const LABELS =
  /^(?:plan|option|vitamin|type|grade|letter|point|part|class|group|variable|column|section|appendix|figure)$/;

const byLetterName = (letter: string): Article => (/[aefhilmnorsx]/.test(letter) ? 'an' : 'a');

/** `un` before a vowel is said as in `unable` only if it is the prefix: not in `unary`, nor in `unimodal`. */
function byPrefix(key: string, lexicon: Lexicon): Article | undefined {
  const isWordAfter = (prefix: string): boolean =>
    key.startsWith(prefix) && key.length > prefix.length + 3 && lexicon.find(key.slice(prefix.length)) !== NO_ENTRY;
  const isNegated = isWordAfter('un');
  if (isNegated === isWordAfter('uni')) return undefined;
  return isNegated ? 'an' : 'a';
}

function bySpelling(key: string, lexicon: Lexicon): Article | undefined {
  if (/^(?:hour|honest|hono|heir)/.test(key)) return 'an';
  if (/^(?:eu|ewe|one$|once|uni(?:[cfoqtv]|dir|lat|s)|u[bfkrst][aeiou])/.test(key)) return 'a';
  if (/^un[aeiou]/.test(key)) return byPrefix(key, lexicon);
  if (/^(?:[aeio]|u[^aeiou]{2})/.test(key)) return 'an';
  // Anything else that starts with `u` or `x`, or cannot be said as a word, may be spelt out.
  return /^(?:[bcdgjkpqtvwz]|[fhlmnrsy][aeiouy]|[fs][lr]|s[chkmnptw][aeiouyr])/.test(key) ? 'a' : undefined;
}

function byPronunciation(entry: number, lexicon: Lexicon): Article | undefined {
  const { soundsStart, sounds } = lexicon.columns;
  if (entry < 0 || entry >= lexicon.suggestibleEnd || soundsStart[entry] === soundsStart[entry + 1]) return undefined;
  return phonemeOf(sounds[soundsStart[entry]!]!) < R ? 'an' : 'a';
}

/** `undefined` where speakers differ, as on `SQL` and `LED`, or the sound is not known. */
function articleFor({ key, text, type, entry, flags, shouted, meant }: Word, lexicon: Lexicon): Article | undefined {
  if (type === 'number' && /^\d/.test(key)) {
    if (/^(?:8|1[18](?:,\d{3})*(?![\d,]))/.test(key)) return 'an';
    return /^(?:0|1[18]\d\d$)/.test(key) ? undefined : 'a';
  }
  if (type === 'number') return /^[aeio]/.test(key) ? 'an' : undefined;
  if (type === 'verbatim')
    return /^`[a-z]{3}/i.test(key) && !/^`[A-Z]{2}|^`[ux]/.test(text) ? bySpelling(key.slice(1), lexicon) : undefined;
  if (type !== 'word' || meant !== key || EITHER.test(key)) return undefined;
  const spelt = byLetterName(key.charAt(0));
  if (key.length === 1) return spelt;
  const isAcronym = (/^[A-Z]{2}/.test(text) && !shouted) || !(flags & (Flag.lower | Flag.capital));
  if (!isAcronym) return byPronunciation(entry, lexicon) ?? bySpelling(key, lexicon);
  const said = bySpelling(key, lexicon);
  if (said === undefined) return /^[A-Z]{2,4}s?$/.test(text) && !/^s[qm][lt]/.test(key) ? spelt : undefined;
  return said === spelt || (key.length > 5 && !key.startsWith('u')) ? said : undefined;
}

function isArticle(word: Word, at: number, { words, passage }: Sentence): boolean {
  const [before, after] = [words[at - 1], words[at + 1]];
  if (!after || isCapitalised(word) || !/^\s+$/.test(passage.text.slice(word.end, after.start))) return false;
  const opensCompound = words[at + 2]?.key === '-' && words[at + 2]!.start === after.end;
  if (NOT_AFTER_ARTICLE.test(after.key) && !opensCompound) return false;
  if (before?.end === word.start && !/^["“‘(]/.test(before.key)) return false;
  // `at 4 a m`
  if (before?.type === 'number' && after.key === 'm') return false;
  // `option a applies`
  return !(word.key === 'a' && before && LABELS.test(before.key) && /[^su]s$/.test(after.key));
}

export const articles: Generator = {
  name: 'article',
  reads: 'words',
  propose(word, at, sentence, offer) {
    if ((word.key !== 'a' && word.key !== 'an') || !isArticle(word, at, sentence)) return;
    const next = sentence.words[at + 1]!;
    // `another` has its own article.
    if (next.text === 'another')
      return offer({ from: at, to: at + 2, text: next.text, kind: 'spacing', prior: ODDS.certain, unsure: true });
    const text = articleFor(next, sentence.passage.knowledge.lexicon);
    // `an` may be a slip for `and` or `any` instead, so those must be able to win.
    if (text && text !== word.key)
      offer({ from: at, to: at + 1, text, kind: 'confusion', prior: ODDS.likely, unsure: true });
  },
};

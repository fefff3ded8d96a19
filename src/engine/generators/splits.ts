/** Words run together: `atleast`, `thanksalot`, `uptodate`, and with a slip in one part, `emailatachment`. */
import { COMMONEST, Flag } from '../data/lexicon-format.ts';
import { NO_ENTRY, type Lexicon } from '../data/lexicon.ts';
import { isModifier, withHyphens } from '../reading/compounds.ts';
import { mayBeSlip } from '../reading/context.ts';
import type { Sentence } from '../reading/sentence.ts';
import { isCapitalised, isWord } from '../reading/word.ts';
import type { Generator } from './generator.ts';

interface Split {
  readonly text: string;
  /** log10 of the product of the parts' probabilities. */
  readonly frequency: number;
}

const MOST_SPLITS = 3;
const MOST_PARTS = 4;
const SHORTEST_RARE_PART = 5;
/** `paint able` and `re run` are no better than the derived words that they were cut from. */
const CUT_AT_AFFIX =
  /^ ?(?:un|re|de|pre|non|sub|mis|dis|co|anti|semi|multi) |(?<! be| is| are| was| were| not| been) (?:able|ability|ness|ing|ed|er|ly|ful|ish)$/i;

/** The entry of a word that may be a part. The shorter it is, the commoner it must be. */
export function partEntry(key: string, lexicon: Lexicon): number {
  const entry = lexicon.find(key, 1);
  if (entry === NO_ENTRY || (key.length === 1 && key !== 'a' && key !== 'i')) return NO_ENTRY;
  const least = key.length === 2 ? -3.9 : key.length === 3 ? -5.5 : -7.5;
  return lexicon.frequency(entry) > least && lexicon.flags(entry) & (Flag.lower | Flag.capital) ? entry : NO_ENTRY;
}

/** Whoever leaves out a space leaves out an apostrophe too: `idont`, `cantwait`, `imsorry`. */
function withApostrophe(part: string, lexicon: Lexicon): string {
  if (part === 'im') return "i'm";
  const negation = part.endsWith('nt') ? `${part.slice(0, -1)}'t` : undefined;
  if (!negation) return part;
  const [plain, short] = [lexicon.find(part, 1), lexicon.find(negation, 1)];
  return short !== NO_ENTRY && (plain === NO_ENTRY || lexicon.frequency(short) > lexicon.frequency(plain))
    ? negation
    : part;
}

/** The likeliest ways to cut all of `key` into words, by dynamic programming over its ends. */
function exactSplits(key: string, mayBeName: boolean, lexicon: Lexicon): Split[] {
  const ending: Split[][] = Array.from({ length: key.length + 1 }, () => []);
  ending[0]!.push({ text: '', frequency: 0 });
  for (let start = 0; start < key.length; start++) {
    const heads = ending[start]!.sort((a, b) => b.frequency - a.frequency).slice(0, MOST_SPLITS);
    for (let end = start + 1; heads.length > 0 && end <= key.length && end - start < key.length; end++) {
      const part = withApostrophe(key.slice(start, end), lexicon);
      const entry = partEntry(part, lexicon);
      if (entry === NO_ENTRY) continue;
      for (const { text, frequency } of heads) {
        ending[end]!.push({
          text: `${text} ${lexicon.usualForm(entry, part)}`,
          frequency: frequency + lexicon.frequency(entry),
        });
      }
    }
  }
  const mostParts = mayBeName ? 2 : Math.min(MOST_PARTS, Math.max(2, key.length / 3));
  // Almost any long word can be cut into short names, so a split of a name, or with one, has two parts at most.
  return ending[key.length]!.filter(
    ({ text }) => text.split(' ').length - 1 <= (/[A-Z][a-z]/.test(text) ? 2 : mostParts),
  );
}

/** Two long words, of which one may be too rare for the dictionaries: `cockerspaniel`. */
function splitsWithRareWord(key: string, lexicon: Lexicon): Split[] {
  const found: Split[] = [];
  for (let cut = SHORTEST_RARE_PART; cut <= key.length - SHORTEST_RARE_PART; cut++) {
    const parts = [key.slice(0, cut), key.slice(cut)];
    const entries = parts.map((part) => lexicon.find(part));
    const has = (flags: number) => (entry: number) => lexicon.flags(entry) & flags;
    if (entries.some(has(Flag.lower)) && entries.every(has(Flag.lower | Flag.obscure | Flag.wordnetWord)))
      found.push({ text: parts.join(' '), frequency: lexicon.frequency(entries[0]!) + lexicon.frequency(entries[1]!) });
  }
  return found;
}

const ARTICLE = /^(?:an?|the)$/;

/** Adds the compound with its hyphens. After an article, grammar decides: `a long-term plan`, but `in the long term`. */
function withCompound(texts: string[], at: number, { words, passage }: Sentence): string[] {
  const { lexicon } = passage.knowledge;
  const [before, { key }, next] = [words[at - 1], words[at]!, words[at + 1]];
  const hyphenated = withHyphens(key, lexicon);
  if (!hyphenated) return texts;
  if (!next || !ARTICLE.test(before?.key ?? '') || !isModifier(key, lexicon)) return [hyphenated, ...texts];
  const open = hyphenated.replaceAll('-', ' ');
  // One of the commonest words is seldom the noun that it describes.
  const isBeforeNoun = isWord(next) && next.frequency < COMMONEST;
  return !isBeforeNoun && texts.includes(open) ? texts : [hyphenated, ...texts.filter((text) => text !== open)];
}

export const splits: Generator = {
  name: 'split',
  reads: 'doubtful',
  propose(word, at, sentence, offer) {
    const { key } = word;
    if (!mayBeSlip(word) || key.length < 3) return;
    const { lexicon, near } = sentence.passage.knowledge;
    const found = exactSplits(key, isCapitalised(word), lexicon);
    if (found.length === 0 && word.flags === 0) found.push(...splitsWithRareWord(key, lexicon));
    if (found.length === 0 && key.length >= 8 && word.shape === 'lower' && (near.of(key)[0]?.cost ?? 2) > 1.2) {
      for (let cut = 3; cut <= key.length - 3; cut++) {
        const parts = [key.slice(0, cut), key.slice(cut)];
        parts.forEach((exact, side) => {
          const entry = partEntry(exact, lexicon);
          if (entry === NO_ENTRY || lexicon.frequency(entry) < -5 || parts[1 - side]!.length < 4) return;
          for (const other of near.oneEditFrom(parts[1 - side]!)) {
            const words = (side === 0 ? [entry, other] : [other, entry]).map((each) => lexicon.usualForm(each));
            found.push({ text: words.join(' '), frequency: lexicon.frequency(entry) + lexicon.frequency(other) });
          }
        });
      }
    }
    const texts = found
      .filter(({ text }) => !CUT_AT_AFFIX.test(text))
      .sort((a, b) => b.frequency - a.frequency)
      .map(({ text }) => text.trim());
    withCompound(texts, at, sentence)
      .slice(0, MOST_SPLITS)
      .forEach((text, i) => offer({ from: at, to: at + 1, text, kind: 'spacing', rank: i + 1 }));
  },
};

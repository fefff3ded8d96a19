/** Where a probability becomes an underline, and where a fix that may be applied without asking. */
import { Flag } from '../data/lexicon-format.ts';
import { hasPrefix, hasSuffix } from '../reading/derivation.ts';
import type { Sentence } from '../reading/passage.ts';
import type { Word } from '../reading/word.ts';
import type { FindingKind } from '../types.ts';
import type { Node } from './node.ts';

/** The least probability that the text is wrong. */
const UNDERLINE: Readonly<Record<FindingKind, number>> = {
  spelling: 0.35,
  confusion: 0.25,
  spacing: 0.25,
  abbreviation: 0.3,
  case: 0.45,
  style: 0.3,
};

/** The least probability that the first suggestion is right. */
const SURE: Readonly<Record<FindingKind, number>> = {
  spelling: 0.88,
  confusion: 0.97,
  spacing: 0.92,
  abbreviation: 0.9,
  case: 0.95,
  style: 0.9,
};

/** In lower case, in no word list, and not made from a word by an affix. */
function isPlainNonWord(word: Word, { passage }: Sentence): boolean {
  const { lexicon, page } = passage.setting;
  if (!word.doubtful || word.shape !== 'lower' || word.shouted || word.key.length < 4) return false;
  if (word.flags & ~Flag.startsPhrase || word.frequency > -8 || page.mentions.get(word.key)) return false;
  return !hasPrefix(word.key, lexicon) && !hasSuffix(word.key, lexicon);
}

export const deservesUnderline = ({ proposal }: Node, doubt: number, sentence: Sentence): boolean =>
  doubt >= UNDERLINE[proposal.kind] ||
  (proposal.kind !== 'case' && isPlainNonWord(sentence.words[proposal.from]!, sentence));

export function isSure({ proposal, probability, role }: Node, { words, ended }: Sentence): boolean {
  if (role !== 'change' || proposal.unsure || probability < SURE[proposal.kind]) return false;
  // A few words in capitals may be emphasis or a heading.
  const lowers = proposal.kind === 'case' && words[proposal.from]!.shouted;
  return !lowers || (words.every((word) => word.type !== 'word' || word.shouted) && (ended || words.length > 6));
}

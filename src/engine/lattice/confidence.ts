/** Where a probability becomes an underline, and where a fix that may be applied without asking. */
import { Flag } from '../data/lexicon-format.ts';
import { hasPrefix, hasSuffix } from '../reading/derivation.ts';
import { isAmongSlips } from '../reading/near-in-context.ts';
import type { Sentence } from '../reading/passage.ts';
import { isListed, type Word } from '../reading/word.ts';
import { BUILT_IN_ABBREVIATIONS } from '../text/abbreviations.ts';
import { shapeOf } from '../text/letter-case.ts';
import type { FindingKind } from '../types.ts';
import type { Node } from './node.ts';

/** The least probability that the text is wrong. */
const UNDERLINE: Readonly<Record<FindingKind, number>> = {
  spelling: 0.35,
  confusion: 0.4,
  // The labels pass over most words that should be joined or parted, so these probabilities are too low.
  spacing: 0.07,
  abbreviation: 0.3,
  case: 0.48,
  style: 0.3,
};

const UNDERLINE_IF_CHOSEN = 0.75;
const UNDERLINE_IF_SUSPECT = 0.15;
/** Formal mode is asked to spell things out. */
const SURE_WHEN_FORMAL = 0.6;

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

/** A built-in chat form that is no word, and no established name or acronym. */
export function isPlainChatForm({ doubtful, shape, shouted, key, entry }: Word, { passage }: Sentence): boolean {
  if (!doubtful || shape !== 'lower' || shouted || !BUILT_IN_ABBREVIATIONS.has(key)) return false;
  return !passage.setting.lexicon.isEstablishedName(entry) && !passage.setting.page.mentions.get(key)?.form;
}

/** Training takes capitals away far more often than a writer who uses them forgets one. */
function isLowerByChoice(word: Word, { proposal }: Node, { passage }: Sentence): boolean {
  if (word.shape !== 'lower' || word.shouted || word.opens || word.capitalInPhrase) return false;
  return (
    passage.capitals > passage.lostCapitals && (!word.doubtful || (!word.flags && shapeOf(proposal.text) === 'capital'))
  );
}

/** No dictionary or list of terms has it, and it lacks a capital among capitals or stands among slips. */
function isSuspect(word: Word, { passage }: Sentence): boolean {
  if (!word.doubtful || word.flags & (Flag.softwareTerm | Flag.company)) return false;
  return isAmongSlips(passage) || (word.shape === 'lower' && !word.shouted && !isListed(word) && passage.capitals > 0);
}

export function deservesUnderline(node: Node, word: Word, doubt: number, sentence: Sentence): boolean {
  const { kind } = node.proposal;
  if (kind === 'case') return doubt >= (isLowerByChoice(word, node, sentence) ? UNDERLINE_IF_CHOSEN : UNDERLINE.case);
  if (doubt >= UNDERLINE[kind] || (doubt >= UNDERLINE_IF_SUSPECT && isSuspect(word, sentence))) return true;
  return isPlainNonWord(word, sentence) || (kind === 'abbreviation' && isPlainChatForm(word, sentence));
}

export function isSure({ proposal, probability, role }: Node, { words, ended, passage }: Sentence): boolean {
  const spellsOut = proposal.kind === 'abbreviation' && passage.setting.options.sets?.includes('formal');
  if (role !== 'change' || proposal.unsure || probability < (spellsOut ? SURE_WHEN_FORMAL : SURE[proposal.kind]))
    return false;
  // A few words in capitals may be emphasis or a heading.
  const lowers = proposal.kind === 'case' && words[proposal.from]!.shouted;
  return !lowers || (words.every((word) => word.type !== 'word' || word.shouted) && (ended || words.length > 6));
}

/** Where a fix may be applied without asking: the probability that it needs, and the words that are never changed so. */
import { editDistance, isAnagram } from '../candidates/edit-distance.ts';
import { COMMONEST, Flag, KNOWN_TERM } from '../data/lexicon-format.ts';
import type { Node } from '../node.ts';
import { mayEndInClipping } from '../reading/clippings.ts';
import {
  COMMON_OPENER,
  isArgument,
  isBracketed,
  isEmphasised,
  isNamedInCode,
  mayBeIdentifier,
} from '../reading/identifiers.ts';
import { isSignature } from '../reading/names.ts';
import type { Sentence } from '../reading/sentence.ts';
import { isCapitalised, isListed, isStrange, type Word } from '../reading/word.ts';
import { BUILT_IN_ABBREVIATIONS } from '../text/abbreviations.ts';
import type { FindingKind } from '../types.ts';
import { dropsNegation } from './negation.ts';
import { flagsOf, isOneEditFromEverydayWord, isOnlyMeaning, isPlainNonWord, KNOWN_WORD, UNDERLINE } from './policy.ts';

/** The least probability that the first suggestion is right. */
const SURE: Readonly<Record<FindingKind, number>> = {
  spelling: 0.88,
  confusion: 0.98,
  spacing: 0.95,
  abbreviation: 0.9,
  case: 0.95,
  style: 0.9,
};
/** Formal mode is asked to spell things out. */
const SURE_WHEN_FORMAL = 0.6;

/** Rule: what may be a name, a command, a specialist's word or a rarer spelling is never respelt without asking. */
const mayBeMeant = (word: Word): boolean => word.doubtful && ((word.flags & KNOWN_WORD) !== 0 || isCapitalised(word));

/**
 * Rule: nor is a sentence's first word, if a name goes on after it (`Inspektor Gadget`) or it is a whole link. Few names
 * are a slip away from a common opener, so `Thnaks John` is none.
 */
function mayOpenName({ proposal: { from, to, text }, wording }: Node, sentence: Sentence): boolean {
  const { words } = sentence;
  if (words[from]!.shape !== 'capital') return false;
  const isFixAName = text !== wording.key;
  return isBracketed(from, sentence) || (isCapitalised(words[to]) && (isFixAName || wording.frequency < COMMON_OPENER));
}

/** Rule: with no chat around it, a short form before a strange word may be part of a foreign phrase: `de minimis`. */
const isBeforeStrangeWord = ({ proposal }: Node, { words, passage }: Sentence): boolean =>
  passage.chatForms === 0 && isStrange(words[proposal.to]);

/** The least probability of an unrivalled fix, its least share of all fixes, and the shortest word that it is for. */
const UNRIVALLED = { probability: 0.7, share: 0.95, letters: 6 };

/**
 * Rule: `pakage` is surely `package`. No source has it, it is one edit from an everyday word, and no other fix comes
 * close. The weights doubt it more, since they learn from rare words that were made to look unknown.
 */
function isUnrivalledFix(node: Node, rivals: readonly Node[], sentence: Sentence): boolean {
  const { proposal, typed, wording } = node;
  if (proposal.kind !== 'spelling' || typed.length < UNRIVALLED.letters) return false;
  // `received` is no rival to `receive` for `recieve`: the spelling is fixed either way, and the tense is the writer's.
  // But `strangers` is one to `stranger` for `strangesr`, whose ending was typed.
  const endings = typed.at(-1) === wording.key.at(-1) ? ['s', 'd', 'es', 'ed'] : [];
  const probability = rivals
    .filter((rival) => endings.some((ending) => rival.wording.key === wording.key + ending))
    .filter((rival) => editDistance(typed, rival.wording.key) > 1)
    .reduce((sum, rival) => sum + rival.probability, node.probability);
  const ofAllFixes = rivals.reduce((sum, rival) => sum + (rival.proposal.kind === 'case' ? 0 : rival.probability), 0);
  if (probability < Math.max(UNRIVALLED.probability, UNRIVALLED.share * ofAllFixes)) return false;
  return isOneEditFromEverydayWord(node) && isPlainNonWord(sentence.words[proposal.from]!, sentence);
}

/** Three letters are more often an acronym or a name by chance, so a swap in them needs this probability. */
const SWAP_IN_THREE_LETTERS = 0.8;

/** Rule: `Thsi` is surely `This`. Its letters are those of one of the commonest words, with two swapped, and no name. */
function isSwapInCommonWord({ proposal, typed, wording, probability }: Node, { words }: Sentence): boolean {
  const least = typed.length > 3 ? UNRIVALLED.probability : SWAP_IN_THREE_LETTERS;
  if (probability < least || words[proposal.from]!.flags !== 0 || typed.length < 3) return false;
  return wording.frequency > COMMONEST && isAnagram(typed, wording.key) && editDistance(typed, wording.key) === 1;
}

/** Rule: programmers coin terms by putting a letter before a word (`rvalue`, `dcache`), or a `d` after it (`spamd`). */
function mayBeCoinedTerm({ typed, wording: { key, frequency } }: Node): boolean {
  if (frequency > COMMONEST) return false;
  if (typed.slice(1) === key) return typed[0] !== typed[1];
  const stem = typed.slice(0, -1);
  return typed.endsWith('d') && [`${stem}ed`, `${stem}${stem.slice(-1)}ed`].includes(key) && !stem.endsWith('e');
}

/** With these, a paragraph often goes on with the sentence that a formula or a listing broke. */
const GOES_ON =
  /^(?:and|or|but|so|then|where|which|with|by|for|in|into|to|of|as|instead|is|are|can|will|would|becomes|gives|returns)$/;

/** Its writer plainly knows where the Shift key is, or writes about code. */
const mayGoOnFromBefore = ({ key, start }: Word, { passage }: Sentence): boolean =>
  start === passage.start && GOES_ON.test(key) && passage.capitals + passage.codeSpans > 0;

/** The sentence may go on after a quoted one (`a "Saved." message`), or after a title with its own mark (`Oliver! is`). */
const MAY_NOT_END = /(?:[.!?]["”]|[\p{Ll},] \p{Lu}\p{L}*[!?])\s$/u;
const LONGEST_ENDING = 30;

/** `o` may be a bullet, and `dd` a program. */
const isMereLetters = ({ key, frequency }: Word): boolean =>
  !BUILT_IN_ABBREVIATIONS.has(key) &&
  (key.length === 1 ? !'ai'.includes(key) : key.length === 2 && frequency < COMMON_OPENER);

/**
 * Rule: an unknown word at a sentence's start may be in lower case on purpose. So may any word further on, where the
 * writer uses capitals, unless a dictionary has it only with them: `fcn`, `rc` and `pass`, but not `css`.
 */
function mayBeMeantInLowerCase(word: Word, sentence: Sentence): boolean {
  const { passage } = sentence;
  if (mayGoOnFromBefore(word, sentence)) return true;
  if (word.opens) {
    const before = passage.text.slice(Math.max(passage.start, word.start - LONGEST_ENDING), word.start);
    return !isListed(word) || isMereLetters(word) || MAY_NOT_END.test(before) || mayEndInClipping(before, passage);
  }
  if (word.capitalInPhrase || word.key === 'i') return false;
  // Whoever the writer is, the `b` of `item b` may be a variable.
  if (passage.capitals === 0) return word.key.length === 1 && word.text === word.key;
  return !word.doubtful || !isListed(word) || word.key.length <= 2;
}

/** A respelling of a real name is nearly always less likely than this. */
const FAINT_RIVAL = 0.005;

/** Rule: among capitals, `mays` is not made `Mays` without asking where `may` has any chance. */
const mayBeSlipInstead = (word: Word, rivals: readonly Node[], { passage }: Sentence): boolean =>
  word.doubtful &&
  passage.capitals > 0 &&
  rivals.some(({ scorer, probability }) => scorer === 'spelling' && probability > FAINT_RIVAL);

/** `im` and `ive` are on lists of names and packages too, but an apostrophe changes no letter. */
const onlyAddsApostrophe = ({ wording: { key }, typed }: Node): boolean =>
  key !== typed && key.replace(/'(?!s$)/, '') === typed;

/** The weights give a lost or moved space little chance, so this much is enough to ask. */
const FAINT_SPACING = 0.01;

/** Rule: no letter is changed without asking where a space alone would mend the text: `causea`, `hads een`. */
const mayOnlyLackSpace = ({ proposal: { from, to } }: Node, changes: readonly Node[]): boolean =>
  changes.some(
    ({ proposal, probability, typed, wording }) =>
      proposal.kind === 'spacing' &&
      probability > FAINT_SPACING &&
      proposal.from < to &&
      from < proposal.to &&
      typed.replaceAll(' ', '') === wording.key.replaceAll(' ', ''),
  );

/** `rivals` are the changes within the node's span, and `changes` those of the whole sentence. */
export function isSure(node: Node, rivals: readonly Node[], changes: readonly Node[], sentence: Sentence): boolean {
  const { proposal, probability, role, scorer, reason } = node;
  const spellsOut = proposal.kind === 'abbreviation' && sentence.passage.knowledge.options.sets?.includes('formal');
  const least = !spellsOut
    ? SURE[proposal.kind]
    : isOnlyMeaning(node, sentence)
      ? UNDERLINE.abbreviation
      : SURE_WHEN_FORMAL;
  if (role !== 'change' || proposal.unsure) return false;
  if (probability < least && !isUnrivalledFix(node, rivals, sentence) && !isSwapInCommonWord(node, sentence))
    return false;
  const word = sentence.words[proposal.from]!;
  if (reason === 'history' || reason === 'abbreviation') return true;
  if (isArgument(word, sentence)) return false;
  if (proposal.kind !== 'style' && dropsNegation(node.typed, node.wording.key)) return false;
  if (mayBeIdentifier(proposal.from, sentence) && !onlyAddsApostrophe(node)) return false;
  if (scorer === 'case' && !word.shouted && mayBeMeantInLowerCase(word, sentence)) return false;
  if (proposal.kind === 'case' && mayBeSlipInstead(word, rivals, sentence)) return false;
  if (proposal.kind === 'case' && isEmphasised(proposal.from, sentence)) return false;
  if (scorer === 'abbreviation' && !spellsOut && isBeforeStrangeWord(node, sentence)) return false;
  // `str` and `ptr` look like words without their vowels, and are terms.
  if (scorer === 'abbreviation' && !proposal.source && word.flags & KNOWN_TERM && word.doubtful) return false;
  // `diff` and `cause` are words as well as short forms.
  if (scorer === 'abbreviation' && !spellsOut && !word.doubtful && word.type === 'word') return word.key.length <= 3;
  if (scorer !== 'spelling' && scorer !== 'spacing') return true;
  if (onlyAddsApostrophe(node)) return true;
  if (isSignature(word, sentence) || mayOpenName(node, sentence) || mayBeCoinedTerm(node)) return false;
  if (isNamedInCode(word, sentence)) return false;
  if (scorer === 'spelling' && mayOnlyLackSpace(node, changes)) return false;
  const typed = sentence.words.slice(proposal.from, proposal.to);
  // Whether `can not` is one word or two is the writer's choice.
  return (
    typed.some(({ doubtful }) => doubtful) && !typed.some(mayBeMeant) && !(flagsOf(node, sentence) & Flag.delicate)
  );
}

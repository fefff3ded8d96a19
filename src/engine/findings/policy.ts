/**
 * The product's policy, whole: where a probability becomes an underline, where a fix may be applied without asking,
 * and the few rules that hold whatever the probability. Anything else that bears on a verdict is a feature.
 * The user's own abbreviations win by their prior, in `generators/own-abbreviations.ts`.
 */
import { editDistance } from '../candidates/edit-distance.ts';
import { Flag, KNOWN_TERM } from '../data/lexicon-format.ts';
import type { Node } from '../node.ts';
import { hasPrefix, hasSuffix } from '../reading/derivation.ts';
import { isJoined, mayBeIdentifier } from '../reading/identifiers.ts';
import { isRepeated, type Sentence } from '../reading/sentence.ts';
import { isCapitalised, isListed, type Word } from '../reading/word.ts';
import { BUILT_IN_ABBREVIATIONS } from '../text/abbreviations.ts';
import { fold } from '../text/fold.ts';
import type { FindingKind } from '../types.ts';

/** The least probability that the text is wrong. */
export const UNDERLINE: Readonly<Record<FindingKind, number>> = {
  spelling: 0.28,
  confusion: 0.25,
  spacing: 0.15,
  abbreviation: 0.14,
  case: 0.57,
  style: 0.3,
};

/**
 * The same for a word that the browser's checker would underline, since no dictionary has it. A small doubt is enough
 * when its fix is a near one, above all at a sentence's start, where its capital makes it look like a name.
 */
const UNDERLINE_UNLISTED = { opener: { near: 0.005, far: 0.03 }, other: { near: 0.12, far: 1 } };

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
/** A suggestion that the user ignored this many times more than they took it is not made again. */
export const IGNORES_TO_SILENCE = 2;

/** In edits: a vowel for a vowel, or a doubled letter. */
const SMALL_SLIP = 0.7;
/** How many times its probability the phrase behind a chat form counts, against a respelling such as `no` for `np`. */
const PHRASE_OF_CHAT_FORM = 10;

/** Rule: a word in lower case that no list has, and no affix explains, is underlined, as the browser's checker would. */
function isPlainNonWord(word: Word, { passage }: Sentence): boolean {
  const { lexicon, page, near } = passage.knowledge;
  // Not even a name has one letter three times in a row.
  const mayBeName = word.shape !== 'lower' && !(word.shape === 'capital' && /(.)\1\1/.test(word.key));
  if (!word.doubtful || mayBeName || word.shouted || word.key.length < 3) return false;
  if (word.flags & ~Flag.startsPhrase || word.frequency > -8 || page.mentions.get(word.key)) return false;
  const isDerived = hasPrefix(word.key, lexicon) || hasSuffix(word.key, lexicon);
  // `reversable` has a word and a suffix, but is far likelier a slip for `reversible`.
  return !isDerived || near.of(word.key).some(({ cost }) => cost <= SMALL_SLIP);
}

/** In log10 of probability. */
const EVERYDAY_WORD = -5.6;

export const isOneEditFromEverydayWord = ({ typed, wording }: Node): boolean =>
  wording.frequency > EVERYDAY_WORD && editDistance(typed, wording.key) === 1;

/** A split is none: most long names can be cut into two words. */
const isNearFix = ({ role, proposal, typed, wording }: Node): boolean =>
  role === 'change' && proposal.kind !== 'spacing' && editDistance(typed, wording.key) <= (typed.length < 8 ? 1 : 2);

const NAME_OR_TERM = Flag.person | Flag.company | Flag.term | Flag.softwareTerm | Flag.wordnetWord;

/** Rule: the lower bar for a word that no dictionary has. In mid-sentence, a listed name or a repeated word was meant. */
function barForUnlisted(node: Node, word: Word, { words, passage }: Sentence): number {
  const { doubtful, opens, shape, flags, key } = word;
  if (!doubtful) return 1;
  const fix = isNearFix(node) ? 'near' : 'far';
  if (shape === 'capital' && opens) {
    const mayBeRight = flags & NAME_OR_TERM || isCapitalised(words[node.proposal.to]);
    return UNDERLINE_UNLISTED[mayBeRight ? 'other' : 'opener'][fix];
  }
  // The weights can tell a specialist's `intubated`, or a program's name, from a slip.
  const isJargon = flags === Flag.specialist || (flags & Flag.package) !== 0;
  const isOddWord = !isListed(word) && !isJargon && !word.shouted && key.length > 3;
  const mayBeSlip = shape === 'capital' ? flags === 0 : shape === 'lower' && isOddWord;
  return mayBeSlip && !isRepeated(key, passage) ? UNDERLINE_UNLISTED.other[fix] : 1;
}

/** Rule: a listed chat form that is no word or name is spelt out. Labelled chat mostly leaves `idk` as it is. */
function isPlainChatForm({ doubtful, shape, shouted, opens, key, entry }: Word, { passage }: Sentence): boolean {
  if (!doubtful || shape !== 'lower' || shouted || !BUILT_IN_ABBREVIATIONS.has(key)) return false;
  return (
    (opens || !passage.knowledge.lexicon.isEstablishedName(entry)) && !passage.knowledge.page.mentions.get(key)?.form
  );
}

/** The node spells out a chat form that is no word and has no other meaning. */
function isOnlyMeaning({ proposal }: Node, { words }: Sentence): boolean {
  const { doubtful, shape, key, type } = words[proposal.from]!;
  // `l8r` is none, but `b4` may be a cell or a room.
  const isNoWord = doubtful || (type === 'number' && /[a-z].*[a-z]/.test(key));
  return (
    proposal.source === 'built-in abbreviation' &&
    isNoWord &&
    shape === 'lower' &&
    BUILT_IN_ABBREVIATIONS.get(key)?.length === 1
  );
}

/** The order in which changes get their turn at a word: by probability, but for two rules. */
export function priorityOf(node: Node, sentence: Sentence): number {
  // Any suggestion is more use than an underline with none.
  if (node.role === 'unknown') return node.probability - 1;
  const isPhrase = node.wording.entries.length > 1 && isOnlyMeaning(node, sentence);
  return (isPhrase ? PHRASE_OF_CHAT_FORM : 1) * node.probability;
}

/** Below this share of the chance that a word is wrong, a suggestion is not worth making. */
const LEAST_FIRST_SHARE = 0.005;

export const isNoise = ({ role, probability }: Node, doubt: number): boolean =>
  role === 'unknown' || probability < LEAST_FIRST_SHARE * doubt;

export function deservesUnderline(node: Node, word: Word, doubt: number, sentence: Sentence): boolean {
  const { kind } = node.proposal;
  if (kind === 'case') return doubt >= UNDERLINE.case;
  // The doubt about a non-word comes from all its fixes. A split that is hopeless, or cuts a name, must not lower the bar.
  const isGuess = isNoise(node, doubt) || (kind === 'spacing' && word.doubtful && word.shape === 'capital');
  if (doubt >= UNDERLINE[isGuess ? 'spelling' : kind]) return true;
  if (kind !== 'abbreviation' && doubt >= barForUnlisted(node, word, sentence)) return true;
  if (isPlainNonWord(word, sentence)) return true;
  return kind === 'abbreviation' && isPlainChatForm(word, sentence) && !isJoined(node.proposal.from, sentence);
}

/**
 * Rule: in `see you nest week`, either `your` or `next` would mend the sentence, and only the likelier is offered.
 * Two changes can both be likelier than not only if the sentence needs both.
 */
export const isOtherExplanation = (node: Node, chosen: Node): boolean =>
  node.scorer === 'confusion' &&
  chosen.scorer === 'confusion' &&
  node.probability < 0.5 &&
  (node.proposal.to === chosen.proposal.from || chosen.proposal.to === node.proposal.from);

/** Rule: a capital never hides a slip. `idk` is not made `Idk`, nor `pirls` `Pirls` where the writer uses capitals. */
export function capitalWouldHideSlip(word: Word, doubtOfLetters: number, sentence: Sentence): boolean {
  const isUnknown = word.doubtful && !isListed(word) && !word.shouted;
  return (
    isPlainChatForm(word, sentence) ||
    (isUnknown && sentence.passage.capitals > 0 && doubtOfLetters >= UNDERLINE.spelling)
  );
}

const NEGATION =
  /\b(?:not|never|cannot)\b|n't|\b(?:do|does|did|is|are|was|were|has|have|had|[cw]ould|should|must|ca|ai)'?n'?t\b/;
/** Nearly all words that end in a consonant and `nt` are negations, so `dednt` is one too. */
const MISSPELT_NEGATION = /[dls]n'?t$/;
const NEGATING_PREFIX = /^(?:un|non|dis|anti|in|im)(?=.{4})/;

/** Rule: no fix turns `couldnt` into `could`, or `unmerged` into `merged`. */
function dropsNegation(typed: string, meant: string): boolean {
  const negation = NEGATION.exec(typed)?.[0];
  // The letters may live on in a longer word, as those of `signi cant` do.
  if (negation) return !NEGATION.test(meant) && !(typed.includes(' ') && meant.includes(negation));
  if (MISSPELT_NEGATION.test(typed)) return !NEGATION.test(meant) && !meant.endsWith('nt');
  const stem = typed.replace(NEGATING_PREFIX, '');
  return stem !== typed && editDistance(stem, meant) + 2 <= editDistance(typed, meant);
}

const KNOWN_WORD = KNOWN_TERM | Flag.person | Flag.company | Flag.specialist | Flag.obscure | Flag.wordnetWord;

const flagsOf = ({ wording }: Node, { passage }: Sentence): number =>
  wording.entries.reduce((flags, entry) => flags | passage.knowledge.lexicon.flags(entry), 0);

/** Rule: nothing obscene is offered, and a delicate word only for a non-word one slip away. The user's own are exempt. */
export function mayBeOffered(node: Node, sentence: Sentence): boolean {
  const { role, typed, wording, proposal } = node;
  const isUsersOwn = proposal.reason === 'abbreviation' || proposal.source === 'earlier choice';
  // A built-in expansion that swears is proposed only after the user has switched it on.
  if (role !== 'change' || isUsersOwn || proposal.source === 'built-in abbreviation' || fold(proposal.text) === typed)
    return true;
  if (proposal.kind !== 'style' && dropsNegation(typed, wording.key)) return false;
  const flags = flagsOf(node, sentence);
  if (flags & Flag.obscene) return false;
  const word = sentence.words[proposal.from]!;
  return (
    !(flags & Flag.delicate) || (word.doubtful && !(word.flags & KNOWN_WORD) && editDistance(typed, wording.key) <= 1)
  );
}

/** Rule: what may be a name, a command, a specialist's word or a rarer spelling is never respelt without asking. */
const mayBeMeant = (word: Word): boolean => word.doubtful && ((word.flags & KNOWN_WORD) !== 0 || isCapitalised(word));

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
  const endings = typed.at(-1) === wording.key.at(-1) ? ['s', 'd', 'es', 'ed'] : [];
  const probability = rivals
    .filter((rival) => endings.some((ending) => rival.wording.key === wording.key + ending))
    .reduce((sum, rival) => sum + rival.probability, node.probability);
  const ofAllFixes = rivals.reduce((sum, rival) => sum + (rival.proposal.kind === 'case' ? 0 : rival.probability), 0);
  if (probability < Math.max(UNRIVALLED.probability, UNRIVALLED.share * ofAllFixes)) return false;
  return isOneEditFromEverydayWord(node) && isPlainNonWord(sentence.words[proposal.from]!, sentence);
}

/** Rule: an unknown word at a sentence's start, or `rc` where the writer uses capitals, may be in lower case on purpose. */
const mayBeProgram = (word: Word, { passage }: Sentence): boolean =>
  word.opens ? !isListed(word) : word.doubtful && word.key.length <= 2 && passage.capitals > 0;

/** `im` and `ive` are on lists of names and packages too, but an apostrophe changes no letter. */
const onlyAddsApostrophe = ({ wording: { key }, typed }: Node): boolean =>
  key !== typed && key.replace(/'(?!s$)/, '') === typed;

export function isSure(node: Node, rivals: readonly Node[], sentence: Sentence): boolean {
  const { proposal, probability, role, scorer, reason } = node;
  const spellsOut = proposal.kind === 'abbreviation' && sentence.passage.knowledge.options.sets?.includes('formal');
  const least = !spellsOut
    ? SURE[proposal.kind]
    : isOnlyMeaning(node, sentence)
      ? UNDERLINE.abbreviation
      : SURE_WHEN_FORMAL;
  if (role !== 'change' || proposal.unsure) return false;
  if (probability < least && !isUnrivalledFix(node, rivals, sentence)) return false;
  const word = sentence.words[proposal.from]!;
  if (reason === 'history' || reason === 'abbreviation') return true;
  if (mayBeIdentifier(proposal.from, sentence) && !onlyAddsApostrophe(node)) return false;
  if (scorer === 'case' && !word.shouted && mayBeProgram(word, sentence)) return false;
  // `diff` and `cause` are words as well as short forms.
  if (scorer === 'abbreviation' && !spellsOut && !word.doubtful && word.type === 'word') return word.key.length <= 3;
  if (scorer !== 'spelling' && scorer !== 'spacing') return true;
  if (onlyAddsApostrophe(node)) return true;
  const typed = sentence.words.slice(proposal.from, proposal.to);
  // Whether `can not` is one word or two is the writer's choice.
  return (
    typed.some(({ doubtful }) => doubtful) && !typed.some(mayBeMeant) && !(flagsOf(node, sentence) & Flag.delicate)
  );
}

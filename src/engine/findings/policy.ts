/**
 * Where a probability becomes an underline, and the few rules that hold whatever the probability. `sure.ts` says where
 * a fix may be applied without asking. Anything else that bears on a verdict is a feature.
 * The user's own abbreviations win by their prior, in `generators/own-abbreviations.ts`.
 */
import { editDistance } from '../candidates/edit-distance.ts';
import { EVERYDAY_WORD, Flag, KNOWN_TERM } from '../data/lexicon-format.ts';
import type { Node } from '../node.ts';
import { hasPrefix, hasSuffix, isTermAsVerb } from '../reading/derivation.ts';
import { isJoined } from '../reading/identifiers.ts';
import { isRepeated, type Passage, type Sentence } from '../reading/sentence.ts';
import { isCapitalised, isListed, isSpecialists, type Word } from '../reading/word.ts';
import { BUILT_IN_ABBREVIATIONS, isOffByDefault } from '../text/abbreviations.ts';
import { fold } from '../text/fold.ts';
import type { FindingKind } from '../types.ts';
import { addsNegatingPrefix, dropsNegation } from './negation.ts';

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
/** The same for a word with capitals that is one edit from an everyday one, and is long or in a title: `Yorkshre`. */
const UNDERLINE_UNLIKE_A_NAME = { letters: 7, doubt: 0.02 };

/** The same for a specialist's word or a program's name, such as `intubated`, whose writer knows it best. */
const UNDERLINE_TERM = 0.4;

/** A suggestion that the user ignored this many times more than they took it is not made again. */
export const IGNORES_TO_SILENCE = 2;

/** In edits: a vowel for a vowel, or a doubled letter. */
const SMALL_SLIP = 0.7;
/** How many times its probability the phrase behind a chat form counts, against a respelling such as `no` for `np`. */
const PHRASE_OF_CHAT_FORM = 10;

/** Not even a name has one letter three times in a row, or seven letters and no vowel. */
const UNPRONOUNCEABLE = /(.)\1\1|^[^aeiouy]{7,}$/;

/** Rule: a word in lower case that no list has, and no affix explains, is underlined, as the browser's checker would. */
export function isPlainNonWord(word: Word, { passage }: Sentence): boolean {
  const { lexicon, page, near } = passage.knowledge;
  const mayBeName = word.shape !== 'lower' && !(word.shape === 'capital' && UNPRONOUNCEABLE.test(word.key));
  if (!word.doubtful || mayBeName || word.shouted || word.key.length < 3) return false;
  if (word.flags & ~Flag.startsPhrase || word.frequency > -8 || page.mentions.get(word.key)) return false;
  const isDerived = hasPrefix(word.key, lexicon) || hasSuffix(word.key, lexicon) || isTermAsVerb(word.key, lexicon);
  // `reversable` has a word and a suffix, but is far likelier a slip for `reversible`.
  return !isDerived || near.of(word.key).some(({ cost }) => cost <= SMALL_SLIP);
}

const IN_USE = KNOWN_TERM | Flag.capital | Flag.special | Flag.person | Flag.company;

/** Rule: the large lists have `brocoli` and `seige` too. Their word is underlined if it is commoner as a slip. */
function isListedSlip({ doubtful, shape, shouted, key, flags, frequency }: Word, { passage }: Sentence): boolean {
  if (!doubtful || shape !== 'lower' || shouted || key.length < 4 || flags & IN_USE) return false;
  return !isRepeated(key, passage) && passage.knowledge.near.frequencyAsSlip(key) > frequency;
}

export const isOneEditFromEverydayWord = ({ typed, wording }: Node): boolean =>
  wording.frequency > EVERYDAY_WORD && editDistance(typed, wording.key) === 1;

/** A split is none: most long names can be cut into two words. */
const isNearFix = ({ role, proposal, typed, wording }: Node): boolean =>
  role === 'change' && proposal.kind !== 'spacing' && editDistance(typed, wording.key) <= (typed.length < 8 ? 1 : 2);

const NAME_OR_TERM = Flag.person | Flag.company | Flag.term | Flag.softwareTerm | Flag.wordnetWord;

/** No list explains the word in the case that it has. */
function isOddWord(word: Word): boolean {
  const { shape, flags, key } = word;
  if (shape === 'capital') return flags === 0;
  // Most short words in capitals are acronyms.
  if (shape === 'upper') return flags === 0 && key.length > 5;
  // The weights can tell a specialist's `intubated`, or a program's name, from a slip.
  const isJargon = flags === Flag.specialist || (flags & Flag.package) !== 0;
  return shape === 'lower' && !isListed(word) && !isJargon && !word.shouted && key.length > 3;
}

/** Rule: the lower bar for a word that no dictionary has. In mid-sentence, a listed name or a repeated word was meant. */
function barForUnlisted(node: Node, word: Word, { words, passage }: Sentence): number {
  const { doubtful, opens, shape, flags, key } = word;
  if (!doubtful) return 1;
  const fix = isNearFix(node) ? 'near' : 'far';
  if (shape === 'capital' && opens) {
    const mayBeRight = flags & NAME_OR_TERM || isCapitalised(words[node.proposal.to]);
    return UNDERLINE_UNLISTED[mayBeRight ? 'other' : 'opener'][fix];
  }
  if (!isOddWord(word) || isRepeated(key, passage)) return 1;
  const isUnlikeAName = word.inTitle || (shape !== 'lower' && key.length >= UNDERLINE_UNLIKE_A_NAME.letters);
  return isUnlikeAName && fix === 'near' && isOneEditFromEverydayWord(node)
    ? UNDERLINE_UNLIKE_A_NAME.doubt
    : UNDERLINE_UNLISTED.other[fix];
}

/** Rule: a listed chat form that is no word or name is spelt out. Labelled chat mostly leaves `idk` as it is. */
function isPlainChatForm({ doubtful, shape, shouted, opens, key, entry }: Word, { passage }: Sentence): boolean {
  if (!doubtful || shape !== 'lower' || shouted || !BUILT_IN_ABBREVIATIONS.has(key)) return false;
  return (
    (opens || !passage.knowledge.lexicon.isEstablishedName(entry)) && !passage.knowledge.page.mentions.get(key)?.form
  );
}

/** The node spells out a chat form that is no word and has no other meaning. */
export function isOnlyMeaning({ proposal }: Node, { words }: Sentence): boolean {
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

/** The user has asked for this built-in expansion, which is off for others. */
const isSwitchedOn = (node: Node, sentence: Sentence): boolean =>
  isOnlyMeaning(node, sentence) && isOffByDefault(node.proposal.text);

/** The order in which changes get their turn at a word: by probability, but for three rules. */
export function priorityOf(node: Node, sentence: Sentence): number {
  // Any suggestion is more use than an underline with none.
  if (node.role === 'unknown') return node.probability - 1;
  if (isSwitchedOn(node, sentence)) return 1;
  const isPhrase = node.wording.entries.length > 1 && isOnlyMeaning(node, sentence);
  return (isPhrase ? PHRASE_OF_CHAT_FORM : 1) * node.probability;
}

/** Below this share of the chance that a word is wrong, a suggestion is not worth making. */
const LEAST_FIRST_SHARE = 0.005;

export const isNoise = ({ role, probability }: Node, doubt: number): boolean =>
  role === 'unknown' || probability < LEAST_FIRST_SHARE * doubt;

/** The least probability of a far fix in a title. */
const FAR_FIX_IN_TITLE = 0.1;

/** Rule: a title's unknown word is a name, unless it has a near fix or a likely one. */
const isNameInTitle = (node: Node, { inTitle, doubtful }: Word): boolean =>
  inTitle && doubtful && (node.role === 'unknown' || (node.probability < FAR_FIX_IN_TITLE && !isNearFix(node)));

export function deservesUnderline(node: Node, word: Word, doubt: number, sentence: Sentence): boolean {
  const { kind } = node.proposal;
  if (kind === 'case') return doubt >= UNDERLINE.case;
  if (isNameInTitle(node, word)) return false;
  // The doubt about a non-word comes from all its fixes. A split that is hopeless, or cuts a name, must not lower the bar.
  const isGuess = isNoise(node, doubt) || (kind === 'spacing' && word.doubtful && word.shape === 'capital');
  const barOfSpelling = word.doubtful && isSpecialists(word) ? UNDERLINE_TERM : UNDERLINE.spelling;
  if (doubt >= (isGuess || kind === 'spelling' ? barOfSpelling : UNDERLINE[kind])) return true;
  if ((kind !== 'abbreviation' || word.inTitle) && doubt >= barForUnlisted(node, word, sentence)) return true;
  if (isPlainNonWord(word, sentence) || (kind === 'spelling' && isListedSlip(word, sentence))) return true;
  if (kind !== 'abbreviation' || isJoined(node.proposal.from, sentence)) return false;
  // Beside code, `sum1` is as likely a variable.
  if (word.type === 'number') return sentence.passage.codeSpans === 0 && isOnlyMeaning(node, sentence);
  return isPlainChatForm(word, sentence);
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

/** A writer who types no capitals leaves names without one too, so there a slip must be likelier than not. */
const SLIP_AMONG_NO_CAPITALS = 0.5;

/** A writer who uses capitals seldom leaves one off a name that no list has, so there a slip needs only this. */
const SLIP_IN_NO_LIST = 0.05;

/** Against a listed name, for such a writer. A spelling fix of this probability is right about half of the time. */
const SLIP_FOR_A_NAME = 0.4;

/** One word says nothing of its writer's habits. */
const mayUseCapitals = ({ capitals, words }: Passage): boolean => capitals > 0 || words === 1;

/** Rule: a capital never hides a slip. `idk` is not made `Idk`, nor `pirls` `Pirls`. */
export function capitalWouldHideSlip(word: Word, doubtOfLetters: number, sentence: Sentence): boolean {
  if (isPlainChatForm(word, sentence)) return true;
  if (!word.doubtful || word.shouted) return false;
  const usesCapitals = mayUseCapitals(sentence.passage);
  // Such a writer would have typed the firm `PPL` with them.
  if (usesCapitals && BUILT_IN_ABBREVIATIONS.has(word.key) && doubtOfLetters >= UNDERLINE.abbreviation) return true;
  const isFairDoubt = word.opens || doubtOfLetters >= SLIP_IN_NO_LIST;
  if (usesCapitals && isFairDoubt && isPlainNonWord(word, sentence)) return true;
  if (isListed(word)) return sentence.passage.capitals > 0 && doubtOfLetters >= SLIP_FOR_A_NAME;
  // Any word takes a capital at a sentence's start, so there it is no sign of a name.
  const least = usesCapitals || word.opens ? UNDERLINE.spelling : SLIP_AMONG_NO_CAPITALS;
  return doubtOfLetters >= least || UNPRONOUNCEABLE.test(word.key);
}

export const KNOWN_WORD = KNOWN_TERM | Flag.person | Flag.company | Flag.specialist | Flag.obscure | Flag.wordnetWord;

export const flagsOf = ({ wording }: Node, { passage }: Sentence): number =>
  wording.entries.reduce((flags, entry) => flags | passage.knowledge.lexicon.flags(entry), 0);

/**
 * Rule: no fix drops a negation or gives a word's opposite, nothing obscene is offered, and a delicate word only for a
 * non-word one slip away. The user's own are exempt.
 */
export function mayBeOffered(node: Node, sentence: Sentence): boolean {
  const { role, typed, wording, proposal } = node;
  const isUsersOwn = proposal.reason === 'abbreviation' || proposal.source === 'earlier choice';
  // A built-in expansion that swears is proposed only after the user has switched it on.
  if (role !== 'change' || isUsersOwn || proposal.source === 'built-in abbreviation' || fold(proposal.text) === typed)
    return true;
  const word = sentence.words[proposal.from]!;
  // `wan't` and `mean't` only look like negations.
  const hasStrayApostrophe = !isListed(word) && typed.replace("'", '') === wording.key;
  if (proposal.kind !== 'style' && !hasStrayApostrophe && dropsNegation(typed, wording.key)) return false;
  if (!word.doubtful && addsNegatingPrefix(typed, wording.key)) return false;
  const flags = flagsOf(node, sentence);
  if (flags & Flag.obscene) return false;
  if (!(flags & Flag.delicate)) return true;
  // Any three letters are one slip from many words.
  return word.doubtful && !(word.flags & KNOWN_WORD) && typed.length > 3 && editDistance(typed, wording.key) <= 1;
}

/**
 * Where a probability becomes an underline, and the few rules that hold whatever the probability. `sure.ts` says where
 * a fix may be applied without asking. Anything else that bears on a verdict is a feature.
 * The user's own abbreviations win by their prior, in `generators/own-abbreviations.ts`.
 */
import { editDistance } from '../candidates/edit-distance.ts';
import { jumbleIn } from '../candidates/jumble.ts';
import { EVERYDAY_WORD, Flag, KNOWN_TERM } from '../data/lexicon-format.ts';
import type { Node } from '../node.ts';
import { hasPrefix, hasSuffix, isTermAsVerb } from '../reading/derivation.ts';
import { isArgument, isJoined } from '../reading/identifiers.ts';
import { fameOf, isCommonGivenName, isFamily, isSignature } from '../reading/names.ts';
import { isRepeated, typesNoCapitals, type Sentence } from '../reading/sentence.ts';
import { isCapitalised, isListed, type Word } from '../reading/word.ts';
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
 * The same for a word that the browser's checker would underline, by its place and by whether its fix is a near one.
 * To miss such a word costs more, and the less its capitals say for a name, the less doubt is enough.
 */
const UNDERLINE_UNLISTED = {
  opener: { near: 0.02, far: 0.045 },
  capitals: { near: 0.08, far: 0.14 },
  lowerCase: { near: 0.1, far: 0.2 },
  title: { near: 0.08, far: 0.28 },
  name: { near: 0.13, far: 0.28 },
  famousName: { near: 0.03, far: 0.28 },
};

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

export const isOneEditFromEverydayWord = ({ typed, wording }: Node): boolean =>
  wording.frequency > EVERYDAY_WORD && editDistance(typed, wording.key) === 1;

/** A split or a possessive is none: most long names can be cut into two words, and many end in `s`. */
const isNearFix = ({ role, proposal, typed, wording: { key } }: Node): boolean =>
  role === 'change' &&
  proposal.kind !== 'spacing' &&
  key.replace("'", '') !== typed &&
  (editDistance(typed, key) <= (typed.length < 8 ? 1 : 2) || jumbleIn(key, typed) !== undefined);

/** A first word that a name follows is most likely part of it: `Tarek Haddad`. */
function placeOf({ shape, opens, inTitle }: Word, next: Word | undefined): keyof typeof UNDERLINE_UNLISTED {
  if (inTitle) return 'title';
  if (shape === 'capital' && opens && !isCapitalised(next)) return 'opener';
  return shape === 'lower' ? 'lowerCase' : shape === 'upper' ? 'capitals' : 'name';
}

const TERM = Flag.term | Flag.softwareTerm | Flag.package;

/** To be told that one's name is wrong is worse than another false alarm. */
const UNDERLINE_PERSON = 0.5;

/** Most of the doubt points to one famous name. A given name does not count, as people spell theirs in their own ways. */
function pointsToFamousName(
  { wording: { entries, key }, probability }: Node,
  doubt: number,
  { passage }: Sentence,
): boolean {
  if (entries.length !== 1 || 2 * probability < doubt) return false;
  const fame = fameOf(entries[0]!, key, passage.knowledge.lexicon);
  return fame === 'place' || fame === 'name';
}

/** A term such as `seaborn`, a family, or a word that its writer repeats, gets no lower bar. */
export function barFor(node: Node, word: Word, doubt: number, sentence: Sentence): number {
  const { words, passage } = sentence;
  const { kind, to } = node.proposal;
  if (!word.doubtful || kind === 'abbreviation' || kind === 'case') return UNDERLINE[kind];
  // `Los Angelos` names no person and no family.
  const mayBePerson = !node.generators.includes('phrase');
  if (mayBePerson && (isCommonGivenName(word) || isSignature(word, sentence))) return UNDERLINE_PERSON;
  if (mayBePerson && isFamily(word, passage.knowledge.lexicon)) return UNDERLINE.spelling;
  if (word.flags & TERM || isRepeated(word.key, passage)) return UNDERLINE.spelling;
  const place = placeOf(word, words[to]);
  return UNDERLINE_UNLISTED[place === 'name' && pointsToFamousName(node, doubt, sentence) ? 'famousName' : place][
    isNearFix(node) ? 'near' : 'far'
  ];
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

/** The least share that the fix of a word with a capital needs. */
const LEAST_SHARE_FOR_NAME = 0.05;

const isFarFetched = ({ role, probability }: Node, doubt: number): boolean =>
  role === 'unknown' || probability < LEAST_SHARE_FOR_NAME * doubt;

export function deservesUnderline(node: Node, word: Word, doubt: number, sentence: Sentence): boolean {
  const { kind } = node.proposal;
  if (kind === 'case') return doubt >= UNDERLINE.case && !isArgument(word, sentence);
  if (isPlainNonWord(word, sentence)) return true;
  // Rule: a word with a capital that is like no known word is a name, unless it may only have opened its sentence.
  if (word.doubtful && word.shape === 'capital' && !word.opens && isFarFetched(node, doubt)) return false;
  if (doubt >= barFor(node, word, doubt, sentence)) return true;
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

/**
 * The least probability of a slip at which a word is not offered a capital. A writer who uses capitals seldom leaves one
 * off a name that no list has. A name is likelier if a dictionary has it, or if its writer types no capitals.
 */
const SLIP_BEFORE_CAPITAL = { plainNonWord: 0.05, likelyName: 0.4 };

/** Rule: a capital never hides a slip. `idk` is not made `Idk`, nor `pirls` `Pirls`. */
export function capitalWouldHideSlip(word: Word, doubtOfLetters: number, sentence: Sentence): boolean {
  if (isPlainChatForm(word, sentence)) return true;
  if (!word.doubtful || word.shouted) return false;
  const usesCapitals = !typesNoCapitals(sentence.passage);
  // Such a writer would have typed the firm `PPL` with them.
  if (usesCapitals && BUILT_IN_ABBREVIATIONS.has(word.key) && doubtOfLetters >= UNDERLINE.abbreviation) return true;
  const isFairDoubt = word.opens || doubtOfLetters >= SLIP_BEFORE_CAPITAL.plainNonWord;
  if (usesCapitals && isFairDoubt && isPlainNonWord(word, sentence)) return true;
  if (!isListed(word) && UNPRONOUNCEABLE.test(word.key)) return true;
  // Any word takes a capital at a sentence's start, and any three letters make an acronym, so neither is a sign of a name.
  const isLikelyName = isListed(word) || !(usesCapitals || word.opens || (word.key.length <= 3 && word.flags === 0));
  return doubtOfLetters >= (isLikelyName ? SLIP_BEFORE_CAPITAL.likelyName : UNDERLINE_UNLISTED.lowerCase.far);
}

export const KNOWN_WORD =
  KNOWN_TERM | Flag.person | Flag.givenName | Flag.company | Flag.specialist | Flag.obscure | Flag.wordnetWord;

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

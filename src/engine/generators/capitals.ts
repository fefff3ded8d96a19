/** The capitals that a word in lower case may have lost, or that a shouted word may need to keep. */
import { ANY_DIALECT, Flag, KNOWN_TERM, PhraseFlag } from '../data/lexicon-format.ts';
import { NO_WORD } from '../data/trigrams.ts';
import { NUMERAL } from '../reading/labels.ts';
import { stemOf } from '../reading/mentions.ts';
import type { Sentence } from '../reading/sentence.ts';
import { isCapitalised, isWord, type Word } from '../reading/word.ts';
import { BUILT_IN_ABBREVIATIONS } from '../text/abbreviations.ts';
import { HEADS, TITLES } from '../text/classes.ts';
import { fold } from '../text/fold.ts';
import { capitalise } from '../text/letter-case.ts';
import type { Generator } from './generator.ts';

const NAME = Flag.capital | Flag.person | Flag.company | Flag.wordnetName | Flag.rareName;
const ALSO_IN_LOWER_CASE = ANY_DIALECT | KNOWN_TERM | Flag.obscure | Flag.wordnetWord | Flag.specialist;
/** Natural logs of odds. */
const CERTAIN = 8;
const BY_THE_DICTIONARY = 5;
const BY_THE_PAGE = 2.5;
const BY_ITS_DEFINITION = 2.5;
const BY_A_LIST_OF_NAMES = 1.5;
/** In log10: the sentence reader's odds for a capital that make it worth scoring. */
const FAIR_ODDS = -1;
/** Below these odds, a dictionary word in mid-sentence is in the right case, whatever stands beside it. */
const HOPELESS_ODDS = -2.2;

const PRONOUN = /^i('|$)/;

const looksLikeName = (word: Word | undefined): boolean =>
  isWord(word) && (word.doubtful || word.capitalInPhrase || isCapitalised(word));

function mayBeName(word: Word, at: number, sentence: Sentence): boolean {
  const { passage, reading } = sentence;
  if (word.opens || word.capitalInPhrase || !(word.flags & Flag.lower)) return true;
  if (word.acronym && passage.capitals === 0) return true;
  if (!hasSignOfName(word, at, sentence)) return false;
  return word.shouted || PRONOUN.test(word.key) || (reading?.caseOdds(at, 'capital') ?? 0) > HOPELESS_ODDS;
}

function hasSignOfName(word: Word, at: number, { words, passage, reading }: Sentence): boolean {
  const previous = words[at - 1];
  if (
    previous?.type === 'mark' &&
    (passage.capitals === 0 ? !/^[,-]/.test(previous.key) : /^[.!?…"“\]]/.test(previous.key))
  )
    return true;
  if (reading && (passage.capitals === 0 || word.shouted) && reading.caseOdds(at, 'capital') > FAIR_ODDS) return true;
  if (word.frequency > -2.6) return PRONOUN.test(word.key);
  const { seenCapital, seenLower } = passage.knowledge.lexicon.columns;
  const capital = seenCapital[word.entry] ?? 0;
  const lower = seenLower[word.entry] ?? 0;
  if (capital > lower || word.key.length === 1) return true;
  const isListedName = (word.flags & NAME) !== 0;
  const goesWithNames = HEADS.has(word.key) || TITLES.has(word.key);
  const isBesideName = looksLikeName(previous) || looksLikeName(words[at + 1]);
  if (passage.capitals === 0 || word.shouted) return isListedName || goesWithNames || isBesideName;
  // Where the writer uses capitals, an ordinary word without one is mostly meant so.
  if (isListedName && (2 * capital >= lower || words[at + 1]?.type === 'number')) return true;
  return isBesideName && (goesWithNames || (isListedName && word.frequency < -3.5));
}

/** Words that a writer who uses capitals leaves without one: parts of `json-schema-tools`, or the `x` of `take x`. */
function staysInLowerCase(word: Word, at: number, { words, passage }: Sentence): boolean {
  if (word.opens || word.shouted) return false;
  if (word.phrase & PhraseFlag.loan && !word.capitalInPhrase) return true;
  if (passage.capitals === 0) return false;
  if (word.key.length === 1) return word.key !== 'i' && !isCapitalised(words[at - 1]) && !isCapitalised(words[at + 2]);
  const isJoined = (hyphen: number): boolean =>
    words[hyphen]?.key === '-' && words[hyphen].end === words[hyphen + 1]?.start;
  return word.doubtful && [-3, -1, 1].some((first) => isJoined(at + first) && isJoined(at + first + 2));
}

/** Nearly every short word is an acronym too, and a writer who uses capitals means `nginx` as the command is typed. */
function mayBeAcronym(
  { flags, shouted }: Word,
  at: number,
  { passage, reading }: Sentence,
  isMentioned: boolean,
): boolean {
  if (!(flags & Flag.lower) || shouted) return true;
  if (passage.capitals > 0 && flags & Flag.softwareTerm) return false;
  return isMentioned || (reading?.caseOdds(at, 'other') ?? 0) > HOPELESS_ODDS;
}

/** `i` before a word that often follows it is no index or numeral. */
function isPronoun({ key, modelWord, after1 }: Word, at: number, { words, passage }: Sentence): boolean {
  if (key !== 'i') return /^i'(m|d|ll|ve)$/.test(key);
  return isWord(words[at + 1]) && after1 !== NO_WORD && passage.knowledge.trigrams.fit(NO_WORD, modelWord, after1) > 0;
}

export const capitals: Generator = {
  name: 'capital',
  reads: 'tokens',
  propose(word, at, sentence, offer) {
    if (word.type !== 'word' || word.shape !== 'lower' || (word.shouted && !sentence.passage.isShouted)) return;
    if (staysInLowerCase(word, at, sentence)) return;
    const { knowledge, mentions, words } = sentence.passage;
    if (!knowledge.restoresCase) return;
    const lower = word.shouted ? word.text.toLowerCase() : word.text;
    const stem = stemOf(word.key);
    const offerText = (text: string, prior?: number): void =>
      offer({ from: at, to: at + 1, text, kind: 'case', literal: true, prior });
    const offerForm = (form: string | undefined, prior?: number): void => {
      if (form === undefined || form === stem || fold(form) !== stem || lower.length !== word.key.length) return;
      offerText(form + lower.slice(stem.length), prior);
    };
    if (word.settled) {
      const own = knowledge.profile.words.get(stem) ?? knowledge.profile.domain.terms.get(stem);
      // A word that is settled by its accent alone may still be a name.
      if (own === undefined && (sentence.foreign || !/[^ -~]/.test(word.key))) return;
      if (own !== undefined && own !== stem && !(word.flags & Flag.lower)) return offerForm(own, CERTAIN);
      // The user or the site has it in lower case, so only its place can ask for a capital.
      if (own === stem && !word.opens && !word.capitalInPhrase && !word.shouted) return;
    }
    // Two initials may match by chance.
    if (word.acronym === 'short' && !word.settled)
      offerForm(stem.toUpperCase(), stem.length > 2 ? BY_ITS_DEFINITION : undefined);
    // Most words are plainly in the right case.
    const mayBeCapital = mayBeName(word, at, sentence);
    if (!mayBeCapital && !word.doubtful && !(word.flags & (Flag.special | Flag.company | Flag.softwareTerm))) return;
    // A lone word is a search or a label, not a sentence.
    if (words === 1 && !sentence.ended && (word.flags & Flag.lower || word.entry < 0)) return;

    if (isPronoun(word, at, sentence)) return offerText(capitalise(lower), BY_THE_DICTIONARY);
    // Shorter words are too often a slip or a short form of something else.
    if (
      stem.length > 3 &&
      !word.settled &&
      !BUILT_IN_ABBREVIATIONS.has(stem) &&
      knowledge.lexicon.needsCapitals(word.entry) &&
      !(word.flags & Flag.package)
    )
      return offerForm(stemOf(knowledge.lexicon.usualForm(word.entry)), BY_THE_DICTIONARY);
    const onPage = knowledge.page.mentions.get(stem);
    if (word.doubtful && onPage?.form && onPage.lower === 0) return offerForm(onPage.form, BY_THE_PAGE);
    const isOnlyAName = word.flags & Flag.person && !(word.flags & ALSO_IN_LOWER_CASE) && stem.length > 3;
    if (isOnlyAName && !word.settled && !BUILT_IN_ABBREVIATIONS.has(stem) && sentence.passage.capitals > 0)
      return offerForm(capitalise(stem), BY_A_LIST_OF_NAMES);
    const mentioned = onPage?.form ?? mentions.get(stem)?.form;
    // `Xi` and `Vi` are names, but `Viii` is none.
    if (mayBeCapital && !(NUMERAL.test(stem) && stem.length > 2)) offerText(capitalise(lower));
    const isAcronym = (key: string): boolean =>
      knowledge.lexicon.specialForm(knowledge.lexicon.find(key)) === key.toUpperCase();
    const special = knowledge.lexicon.specialForm(word.entry);
    // A chat form is spelt out rather than raised to an acronym that happens to share its letters.
    if (
      BUILT_IN_ABBREVIATIONS.has(word.key) &&
      !word.shouted &&
      (word.opens || !knowledge.lexicon.isEstablishedName(word.entry))
    )
      offerForm(mentioned);
    else if (special !== undefined)
      offerForm(mayBeAcronym(word, at, sentence, mentioned !== undefined) ? stemOf(special) : undefined);
    else if (word.doubtful && !(word.flags & NAME) && stem.length > 1 && stem.length <= 6)
      offerForm(
        isAcronym(stem.slice(0, -1)) && stem.endsWith('s') ? `${stem.slice(0, -1).toUpperCase()}s` : stem.toUpperCase(),
      );
    if (word.doubtful) offerForm(mentioned);
  },
};

/** The capitals that a word in lower case may have lost, or that a shouted word may need to keep. */
import { Flag } from '../data/lexicon-format.ts';
import { stemOf } from '../reading/mentions.ts';
import type { Sentence } from '../reading/passage.ts';
import { isCapitalised, isWord, type Word } from '../reading/word.ts';
import { BUILT_IN_ABBREVIATIONS } from '../text/abbreviations.ts';
import { HEADS, TITLES } from '../text/classes.ts';
import { capitalise } from '../text/letter-case.ts';
import type { Generator } from './generator.ts';

const NAME = Flag.capital | Flag.person | Flag.company | Flag.wordnetName;
const CERTAIN = 8;
/** How often the sources must have an acronym. */
const ESTABLISHED = 3;

const looksLikeName = (word: Word | undefined): boolean =>
  isWord(word) && (word.doubtful || word.capitalInPhrase || isCapitalised(word));

function mayBeName(word: Word, at: number, { words, passage }: Sentence): boolean {
  if (word.opens || word.capitalInPhrase || !(word.flags & Flag.lower)) return true;
  const previous = words[at - 1];
  if (previous?.type === 'mark' && previous.key !== ',' && previous.key !== '-') return true;
  if (word.frequency > -2.6) return word.key.startsWith('i') && /^i('|$)/.test(word.key);
  const { seenCapital, seenLower } = passage.setting.lexicon.columns;
  if (seenCapital[word.entry]! > seenLower[word.entry]! || (word.flags & NAME && word.frequency < -3)) return true;
  if (HEADS.has(word.key) || TITLES.has(word.key) || word.key.length === 1) return true;
  // Where the writer uses capitals, an ordinary word without one is meant so.
  return (
    passage.capitals === 0 && (looksLikeName(previous) || looksLikeName(words[at + 1]) || (word.flags & NAME) !== 0)
  );
}

export const capitals: Generator = {
  name: 'capital',
  reads: 'tokens',
  propose(word, at, sentence, offer) {
    if (word.type !== 'word' || word.shape !== 'lower') return;
    const { setting, mentions, words } = sentence.passage;
    if (!setting.restoresCase) return;
    const lower = word.shouted ? word.text.toLowerCase() : word.text;
    const stem = stemOf(word.key);
    const proposal = { from: at, to: at + 1, kind: 'case', literal: true } as const;
    const offerForm = (form: string | undefined, extra?: { prior: number }): void => {
      if (form === undefined || form === stem || form.length !== stem.length || lower.length !== word.key.length)
        return;
      offer({ ...proposal, text: form + lower.slice(stem.length), ...extra });
    };
    if (word.settled) {
      const own = setting.profile.words.get(stem) ?? setting.profile.domain.terms.get(stem);
      // A word that is settled by its accent alone may still be a name.
      if (own === undefined && (sentence.foreign || !/[^ -~]/.test(word.key))) return;
      if (own !== undefined && own !== stem && !(word.flags & Flag.lower)) return offerForm(own, { prior: CERTAIN });
    }
    // A lone word is a search or a label, not a sentence.
    if (words === 1 && !sentence.ended && (word.flags & Flag.lower || word.entry < 0)) return;

    const mentioned = setting.page.mentions.get(stem)?.form ?? mentions.get(stem)?.form;
    if (mayBeName(word, at, sentence)) offer({ ...proposal, text: capitalise(lower) });
    const special = setting.lexicon.specialForm(word.entry);
    // A chat form is spelt out rather than raised to an acronym that happens to share its letters.
    if (
      BUILT_IN_ABBREVIATIONS.has(word.key) &&
      !word.shouted &&
      (setting.lexicon.columns.seenSpecial[word.entry] ?? 0) < ESTABLISHED
    )
      offerForm(mentioned);
    else if (special !== undefined) offerForm(stemOf(special));
    else if (word.doubtful && !(word.flags & NAME) && stem.length > 1 && stem.length <= 6)
      offerForm(stem.toUpperCase());
    if (word.doubtful) offerForm(mentioned);
  },
};

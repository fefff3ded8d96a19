/** The slips that lead from the replacement to the typed text. Each kind, and each pair of letters, has a learned cost. */
import { align, isVowel, LetterTie, tieBetween, unstretched, type Edit } from '../candidates/alignment.ts';
import { bitCount, letterSet } from '../data/lexicon-format.ts';
import { isIrregularForm, type Evidence, type Feature } from './feature.ts';

const MOST_EDITS = 5;

/** A letter that `word` has at `at` and the other word lacks. */
function noteGap(type: 'drop' | 'add', word: string, at: number, evidence: Evidence): void {
  const before = word[at - 1] ?? '^';
  const letter = word[at] ?? '';
  const after = word[at + 1] ?? '$';
  const code = word.charCodeAt(at);
  const dropped = type === 'drop';
  if (letter === before || letter === after) {
    evidence.note(dropped ? 'double dropped' : 'letter doubled', 1);
    return evidence.tag(`${type} double ${letter}`);
  }
  if (letter === "'" || letter === ' ') return evidence.note(`${type} ${letter === ' ' ? 'space' : 'apostrophe'}`, 1);
  if (isVowel(code)) evidence.note(dropped ? 'vowel dropped' : 'vowel added', 1);
  else evidence.note(dropped ? 'consonant dropped' : 'consonant added', 1);
  if (!dropped) {
    const ties = tieBetween(code, before.charCodeAt(0)) | tieBetween(code, after.charCodeAt(0));
    evidence.note('next key added', (ties & LetterTie.keys) !== 0);
  }
  evidence.tag(`${type} ${letter}`);
  evidence.tag(`${type} ${letter} after ${before}`);
  evidence.tag(`${type} ${letter} before ${after}`);
}

function noteReplacement(meant: string, at: number, typed: string, evidence: Evidence): void {
  const ties = tieBetween(meant.charCodeAt(at), typed.charCodeAt(0));
  evidence.note('vowel for vowel', (ties & LetterTie.vowels) !== 0);
  evidence.note('next key', (ties & LetterTie.keys) !== 0);
  evidence.note('like sound', (ties & LetterTie.sounds) !== 0);
  evidence.note('unlike letter', ties === 0);
  evidence.tag(`${typed} for ${meant[at]}`);
  evidence.tag(`${typed} for ${meant[at]} before ${meant[at + 1] ?? '$'}`);
}

/** Gives a scorer its own weights for letters: those that people mistype are not those that they drop in `tmrw`. */
const withOwnTags = (scorer: string, evidence: Evidence): Evidence => ({
  note: (name, value) => evidence.note(name, value),
  tag: (name) => evidence.tag(`${scorer}: ${name}`),
});

export const edits: Feature = {
  name: 'edits',
  scorers: ['spelling', 'spacing', 'abbreviation', 'confusion'],
  measure({ typed: stretched, wording: { key: meant }, proposal, scorer, generators }, _, shared) {
    if (proposal.source === 'built-in abbreviation' || isIrregularForm(generators)) return;
    const evidence = scorer && scorer !== 'spelling' ? withOwnTags(scorer, shared) : shared;
    const typed = unstretched(stretched);
    const found: Edit[] = [];
    evidence.note('cost of edits', Math.min(4, align(meant, typed, found)));
    if (scorer === 'spelling' && typed.at(-1) !== meant.at(-1))
      evidence.tag(`ending ${typed.at(-1)} for ${meant.at(-1)}`);
    // Letters lost in one stretch, such as a syllable or an ending, are one slip.
    evidence.note(
      'run dropped',
      found.filter(
        (edit, i) => edit.type === 'drop' && found[i + 1]?.type === 'drop' && found[i + 1]!.typedAt === edit.typedAt,
      ).length,
    );
    evidence.note('letters not in it', Math.min(3, bitCount(letterSet(typed) & ~letterSet(meant))));
    evidence.note('letters not typed', Math.min(3, bitCount(letterSet(meant) & ~letterSet(typed))));
    for (const { type, meantAt, typedAt } of found.slice(0, MOST_EDITS)) {
      if (type === 'drop') noteGap(type, meant, meantAt, evidence);
      else if (type === 'add') noteGap(type, typed, typedAt, evidence);
      else if (type === 'replace') noteReplacement(meant, meantAt, typed[typedAt]!, evidence);
      else if (type === 'jumble') evidence.note('letters jumbled', 1);
      else {
        evidence.note('letters swapped', 1);
        evidence.tag(`swap ${meant.slice(meantAt, meantAt + 2)}`);
      }
    }
  },
};

/** The features that are switched off together. Those that read the user's data are measured by the replay. */
export const FEATURE_GROUPS: Readonly<Record<string, readonly string[]>> = {
  'inverse rank': ['inverse rank'],
  'edit distance': ['normalised edit distance', 'outline'],
  'abbreviation factor': ['abbreviation factor'],
  'general significance': ['general significance', 'links'],
  'sentence reader': ['sentence reader', 'place for a name'],
  'word classes': ['word classes'],
  'learned edits': ['edits'],
  sound: ['sound', 'likely misspelling'],
  'confusion sets': ['confusion set', 'small words', 'lost possessive'],
  relatedness: ['relatedness'],
  'word lists and forms': ['typed word', 'letter patterns', 'replacement', 'famous name'],
  passage: ['mentions', 'surroundings', 'title case', 'register', 'tense', 'apostrophe habit'],
  'letter case': ['letter case'],
};

/** What TidyType accepts. Lengths are in UTF-16 units. Past a limit, the request is refused and nothing changes. */
export const LIMITS = {
  /** The text of one field. */
  fieldLength: 1_000_000,
  /** One pasted text, or all the texts that teach a site at once. */
  textLength: 5_000_000,
  /** One opened or imported file. */
  fileBytes: 20_000_000,
  /** All the sentences of one `check` or `learnText`. Longer text is sent in parts. */
  requestLength: 100_000,
  /** The page's title and text that go with one `check`. */
  contextLength: 20_000,
  /** A dictionary word or an abbreviation's short form. */
  wordLength: 100,
  expansionLength: 5_000,
  abbreviations: 50_000,
  words: 200_000,
  /** Browsers carry at most 64 MB in one message. */
  backupBytes: 60_000_000,
} as const;

/** What a word would be with an apostrophe before its last letter, or its last two: `don't`, `they're`. */
export const withApostrophe = (key: string): string[] =>
  [1, 2].map((end) => `${key.slice(0, -end)}'${key.slice(-end)}`);

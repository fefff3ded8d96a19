/** Finds abbreviations that a text defines, as in `Bluetooth Low Energy (BLE)`, by Schwartz and Hearst's method. */
export interface Definition {
  readonly short: string;
  readonly long: string;
}

const BRACKETED = /\((\p{L}[\p{L}\p{N}&-]{1,9})\)/gu;
const LOOK_BACK = 200;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** Matches the short form's letters from the right. Its first letter must start a word. */
function longForm(short: string, before: string): string | undefined {
  const letters = [...short.replace(/[&-]|(?<=\p{Lu})s$/gu, '').toLowerCase()];
  const mostWords = Math.min(letters.length + 5, letters.length * 2);
  const words = before.trim().split(/\s+/).slice(-mostWords).join(' ');
  let at = words.length;
  for (let i = letters.length - 1; i >= 0; i--) {
    do at--;
    while (
      at >= 0 &&
      (words[at]!.toLowerCase() !== letters[i] || (i === 0 && WORD_CHARACTER.test(words[at - 1] ?? '')))
    );
    if (at < 0) return undefined;
  }
  const long = words.slice(at);
  return long.length > short.length + 2 && !long.split(' ').includes(short) ? long : undefined;
}

export function definedAbbreviations(text: string): Definition[] {
  const definitions: Definition[] = [];
  for (const { 1: short = '', index } of text.matchAll(BRACKETED)) {
    if (!/\p{Lu}.*\p{Lu}/u.test(short)) continue;
    const clause =
      text
        .slice(Math.max(0, index - LOOK_BACK), index)
        .split(/[.;:!?()"“”]/)
        .at(-1) ?? '';
    const long = longForm(short, clause);
    if (long !== undefined) definitions.push({ short, long });
  }
  return definitions;
}

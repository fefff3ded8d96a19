const PLAIN = /^[ -~]*$/;

/** The form in which words are compared and stored: lower case, composed, with straight apostrophes and no soft hyphens or ligatures. */
export function fold(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  return text
    .replace(/[\u00ad\u2060]/g, '')
    .replace(/[ﬀ-ﬆ]/g, (ligature) => ligature.normalize('NFKC'))
    .replace(/[’ʼ´]/g, "'")
    .toLowerCase()
    .normalize('NFC');
}

/** Whether `meant` is `typed` with an apostrophe put in. Both are folded. */
export const addsApostrophe = (typed: string, meant: string): boolean =>
  meant !== typed && meant.replace("'", '') === typed;

export const withoutAccents = (key: string): string => key.normalize('NFD').replace(/\p{M}/gu, '');

/** What may stand around a file's content. Line breaks stay, so that lines keep their numbers. */

/** Drops the Markdown code fence that comes along when a list is copied from a chat or a web page. */
export function withoutFence(source: string): string {
  const opening = /^\s*```\w*[ \t]*(?=[\r\n])/.exec(source)?.[0];
  const text = source.trimEnd();
  if (opening === undefined || !/[\r\n]```$/.test(text.slice(-4))) return source;
  return opening.replace(/[^\r\n]/g, '') + text.slice(opening.length, -3);
}

/** Takes off `sep=;`, which is Excel's way to name the delimiter. */
export function declaredDelimiter(source: string): { text: string; delimiter: string | undefined } {
  const declared = /^"?sep=(.)"?(?=[\r\n])/i.exec(source);
  return { text: source.slice(declared?.[0].length ?? 0), delimiter: declared?.[1] };
}

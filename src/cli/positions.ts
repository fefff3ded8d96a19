export interface Position {
  readonly line: number;
  readonly column: number;
}

/**
 * Finds the line and column of offsets that come in rising order, in one pass over the text.
 * Both count from 1, and a column counts code points.
 */
export function positionFinder(text: string): (offset: number) => Position {
  let at = 0;
  let line = 1;
  let column = 1;
  return (offset) => {
    for (; at < offset; at++) {
      const unit = text.charAt(at);
      if (unit === '\n' || (unit === '\r' && text[at + 1] !== '\n')) {
        line++;
        column = 1;
      } else if (unit < '\udc00' || unit > '\udfff') {
        column++;
      }
    }
    return { line, column };
  };
}

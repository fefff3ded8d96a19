/** One part of the benchmark's results. The first row holds the column heads. */
export interface Table {
  readonly title: string;
  readonly rows: readonly (readonly string[])[];
}

/** As Markdown, aligned so that it reads well in a terminal too. */
export function formatTable({ title, rows: [heads = [], ...body] }: Table): string {
  const widths = heads.map((head, column) => Math.max(head.length, ...body.map((row) => row[column]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, column) => (cells[column] ?? '').padEnd(width)).join(' | ')} |`;
  return [title, '', ...[heads, widths.map((width) => '-'.repeat(width)), ...body].map(line), ''].join('\n');
}

/** Three significant digits, which is more than a timing repeats to. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

/** By nearest rank. `share` runs from 0 to 1. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(share * values.length) - 1)] ?? NaN;
}

import type { Finding } from '../types.ts';

/** Replaces each finding with what `choose` gives for it, by default its first suggestion. `undefined` leaves it. */
export function applyFindings<Found extends Pick<Finding, 'start' | 'end' | 'suggestions'>>(
  text: string,
  findings: readonly Found[],
  choose: (finding: Found) => string | undefined = (finding) => finding.suggestions[0],
): string {
  let result = '';
  let copied = 0;
  for (const finding of findings) {
    const replacement = choose(finding);
    if (replacement === undefined) continue;
    result += text.slice(copied, finding.start) + replacement;
    copied = finding.end;
  }
  return result + text.slice(copied);
}

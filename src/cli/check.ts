import type { Explanation, Finding } from '../engine/types.ts';
import type { Invocation } from './arguments.ts';
import { positionFinder } from './positions.ts';
import { checkInPieces, EXIT, readInputs, type Session } from './session.ts';

/** Plain `tidytype check`: one line a finding, in the form that editors can jump to. */
export async function check(session: Session, { paths }: Invocation): Promise<void> {
  for await (const input of readInputs(session, paths)) {
    const positionOf = positionFinder(input.text);
    for (const piece of checkInPieces(session, input)) {
      if (piece.findings.length === 0) continue;
      session.exitWith(EXIT.findings);
      const lines = piece.findings.flatMap((finding) => {
        const { line, column } = positionOf(piece.start + finding.start);
        const summary = describe(piece.text.slice(finding.start, finding.end), finding);
        return [`${input.name}:${line}:${column}: ${summary}`, ...(finding.candidates ?? []).map(explain)];
      });
      await session.terminal.write(`${lines.join('\n')}\n`);
    }
  }
}

function describe(typed: string, { suggestions, kind, sure }: Finding): string {
  const offer = suggestions.length > 0 ? suggestions.map(show).join(', ') : '(no suggestion)';
  return `${show(typed)} -> ${offer} [${kind}${sure ? ', sure' : ''}]`;
}

function explain({ text, generator, probability, features }: Explanation): string {
  const values = Object.entries(features).map(([name, value]) => `${name}=${Number(value.toFixed(3))}`);
  return `    ${show(text)} (${generator}, ${(100 * probability).toFixed(1)}%) ${values.join(' ')}`.trimEnd();
}

/** Keeps a finding on one line, and control characters out of the terminal. */
function show(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim() || '(nothing)';
}

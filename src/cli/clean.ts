import { applyFindings } from '../engine/index.ts';
import type { Finding } from '../engine/types.ts';
import type { Invocation } from './arguments.ts';
import { checkInputs } from './checking.ts';
import type { Session } from './session.ts';
import { readInputs, readMessages } from './sources.ts';

const fixesAmong = (findings: readonly Finding[], { flags }: Invocation): Finding[] =>
  findings.filter(({ sure, suggestions }) => suggestions.length > 0 && (sure || flags.all));

/** `tidytype clean`: prints each input with its fixes applied. */
export async function clean(session: Session, invocation: Invocation): Promise<void> {
  const inputs = invocation.flags.email ? readMessages(session, invocation) : readInputs(session, invocation, false);
  let separator = '';
  for await (const { input, start, end, isLast, findings } of checkInputs(session, inputs)) {
    if (input.text === '') continue;
    const fixes = fixesAmong(findings, invocation).map((fix) => ({
      ...fix,
      start: fix.start - start,
      end: fix.end - start,
    }));
    await session.terminal.write(separator + applyFindings(input.text.slice(start, end), fixes));
    // Without this, the next file's first word would be glued to this file's last.
    separator = isLast && !/[\r\n]/.test(input.text.slice(-1)) ? '\n' : '';
  }
}

/** `tidytype clean --diff` and `--write`, which do a whole file at a time and take folders too. */
export async function cleanFiles(session: Session, invocation: Invocation): Promise<void> {
  const { patchFor, replaceFile } = await import('./rewrite.ts');
  const { terminal, fail } = session;
  let fixes: Finding[] = [];
  for await (const { input, isLast, findings } of checkInputs(session, readInputs(session, invocation, true))) {
    for (const fix of fixesAmong(findings, invocation)) fixes.push(fix);
    if (!isLast || fixes.length === 0) continue;
    if (invocation.flags.diff) await terminal.write(patchFor(input, fixes));
    if (invocation.flags.write) await replaceFile(input, fixes, terminal).catch(fail);
    fixes = [];
  }
}

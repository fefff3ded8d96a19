import { type EntryProblem, LIMITS } from '../../protocol/index.ts';
import { t } from '../../ui/index.ts';

/** The string for a code: `label('optionsSource', 'built-in')` reads `optionsSourceBuiltIn`. */
export function label(prefix: string, code: string, ...values: readonly (string | number)[]): string {
  return t(prefix + code.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase()), ...values);
}

/** Why a line of a file is skipped, or a typed entry refused. */
export function reasonText(reason: string): string {
  return label('optionsReason', reason, reason.startsWith('expansion') ? LIMITS.expansionLength : LIMITS.wordLength);
}

export function refuseIf(field: 'word' | 'short' | 'expansion', problem: EntryProblem | null): void {
  if (problem) throw new Error(reasonText(`${field}-${problem}`));
}

/** The start of a text that may be pages long, for a message or a button's name. */
export function excerpt(text: string, length = 60): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…` : text;
}

/** A file name with the user's own date, such as `tidytype-backup-2026-03-09.json`. */
export function datedName(name: string, extension: string): string {
  const now = new Date();
  const date = [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((part) => String(part).padStart(2, '0'));
  return `tidytype-${name}-${date.join('-')}.${extension}`;
}

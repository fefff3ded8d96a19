import type { Decision, EmailKind, FindingKind, Span } from '../../protocol/index.ts';

export type ChangeKind = FindingKind | EmailKind;
export type ChangeState = 'accepted' | 'waiting' | 'rejected';

/** A finding, or a change of e-mail mode. A text's changes are in order and never overlap. */
export interface Change extends Span {
  readonly kind: ChangeKind;
  readonly suggestions: readonly string[];
  readonly sure: boolean;
}

/** What the user decided, by the `keyOf` the change. */
export type Decisions = ReadonlyMap<string, Decision>;

/** An insertion is empty, so it may share its start with the next change. */
export function keyOf({ start, end }: Span): string {
  return `${start}-${end}`;
}

export function decisionOn(change: Change, decisions: Decisions): Decision | undefined {
  const decision = decisions.get(keyOf(change));
  if (!decision) return undefined;
  return decision.replacement === null || change.suggestions.includes(decision.replacement) ? decision : undefined;
}

/** What the change's span becomes, or undefined while it stays as typed. */
export function replacementOf(change: Change, decisions: Decisions): string | undefined {
  const decision = decisionOn(change, decisions);
  if (decision) return decision.replacement ?? undefined;
  return change.sure ? change.suggestions[0] : undefined;
}

export function stateOf(change: Change, decisions: Decisions): ChangeState {
  if (replacementOf(change, decisions) !== undefined) return 'accepted';
  return decisionOn(change, decisions) ? 'rejected' : 'waiting';
}

export function applyChanges(text: string, changes: readonly Change[], decisions: Decisions): string {
  let result = '';
  let copied = 0;
  for (const change of changes) {
    const replacement = replacementOf(change, decisions);
    if (replacement === undefined) continue;
    result += text.slice(copied, change.start) + replacement;
    copied = change.end;
  }
  return result + text.slice(copied);
}

/** Accepts or rejects them all. Accepting leaves a suggestion that the user picked in place. */
export function decideAll(changes: readonly Change[], decisions: Decisions, accept: boolean): Decisions {
  const decided = new Map(decisions);
  for (const change of changes) {
    const replacement = accept ? change.suggestions[0] : null;
    if (replacement === undefined || stateOf(change, decisions) === (accept ? 'accepted' : 'rejected')) continue;
    decided.set(keyOf(change), { start: change.start, end: change.end, replacement, explicit: false });
  }
  return decided;
}

import { FINDING_KINDS, type Decision, type Feedback } from '../../protocol/index.ts';
import type { Change } from './changes.ts';

/** What a choice tells the history. Style and e-mail choices belong to one text, so they tell it nothing. */
export function feedbackOn(
  typed: string,
  change: Change,
  before: Decision | undefined,
  replacement: string | null,
): Feedback[] {
  const kind = FINDING_KINDS.find((known) => known === change.kind);
  if (!kind || kind === 'style') return [];
  const earlier = before?.explicit ? before.replacement : undefined;
  if (earlier === replacement) return [];
  const undone: Feedback[] =
    typeof earlier === 'string' ? [{ typed, replacement: earlier, kind, outcome: 'undone' }] : [];
  if (replacement !== null) return [...undone, { typed, replacement, kind, outcome: 'accepted' }];
  // Taking a choice back is no vote against it, or trying both ways would silence the suggestion.
  return undone.length > 0 ? undone : [{ typed, replacement: change.suggestions[0] ?? '', kind, outcome: 'ignored' }];
}

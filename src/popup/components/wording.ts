import { t } from '../../ui/index.ts';
import type { Change } from '../model/changes.ts';

const LONGEST_EXCERPT = 40;

/** A text as it reads in a label: on one line, and cut if it is long. */
export function excerpt(text: string): string {
  const characters = [
    ...text
      .slice(0, 10 * LONGEST_EXCERPT)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  if (characters.length === 0) return t('cleanupSpace');
  return characters.slice(0, LONGEST_EXCERPT).join('') + (characters.length > LONGEST_EXCERPT ? '…' : '');
}

export function suggestionLabel({ kind }: Change, suggestion: string): string {
  if (kind === 'wrap') return t('cleanupJoin');
  return suggestion === '' ? t('cleanupRemove') : excerpt(suggestion);
}

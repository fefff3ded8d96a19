import type { VNode } from 'preact';
import { Button, t } from '../../ui/index.ts';
import { replacementOf, stateOf, type Change } from '../model/changes.ts';
import type { State } from '../model/state.ts';
import { excerpt, suggestionLabel } from './wording.ts';

const LONGEST_QUOTED = 24;

interface InspectorProps {
  state: State;
  change: Change;
  index: number;
  onSelect: (index: number) => void;
  onDecide: (replacement: string | null) => void;
}

/** The selected change's choices. They have a fixed place, so the text is never covered and the mouse need not move. */
export function Inspector({ state, change, index, onSelect, onDecide }: InspectorProps): VNode {
  const typed = state.text.slice(change.start, change.end);
  const chosen = replacementOf(change, state.decisions);
  const status = stateOf(change, state.decisions);
  const isQuotable = typed.length <= LONGEST_QUOTED && typed.trim() !== '';
  return (
    <div class="inspector" role="group" aria-label={t('cleanupCurrent')}>
      <div class="row">
        <span aria-live="polite">
          <strong>{t(`cleanupKind_${change.kind}`)}</strong>
          <span class="hint">
            {' · '}
            {t(`cleanupState_${status}`)}
            {change.suggestions.length === 0 && ` · ${t('cleanupNoSuggestion')}`}
          </span>
        </span>
        <span class="row trailing">
          <span class="hint">{t('cleanupPosition', index + 1, state.changes.length)}</span>
          <Button variant="quiet" aria-label={t('cleanupPrevious')} onClick={() => onSelect(index - 1)}>
            ←
          </Button>
          <Button variant="quiet" aria-label={t('cleanupNext')} onClick={() => onSelect(index + 1)}>
            →
          </Button>
        </span>
      </div>
      <div class="row choices">
        {change.suggestions.map((suggestion, rank) => (
          <Button key={rank} aria-pressed={suggestion === chosen} onClick={() => onDecide(suggestion)}>
            {suggestionLabel(change, suggestion)}
          </Button>
        ))}
        <Button aria-pressed={status === 'rejected'} onClick={() => onDecide(null)}>
          {isQuotable ? t('cleanupKeep', excerpt(typed)) : t('cleanupKeepBlock')}
        </Button>
      </div>
    </div>
  );
}

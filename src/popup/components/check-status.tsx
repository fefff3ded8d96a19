import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { MAX_PIECE_LENGTH } from '../../protocol/cleanup-requests.ts';
import { Button, t } from '../../ui/index.ts';
import { stateOf } from '../model/changes.ts';
import type { Action, State } from '../model/state.ts';

/** The progress of a long check, or the count of accepted and waiting changes. */
export function CheckStatus({ state, dispatch }: { state: State; dispatch: (action: Action) => void }): VNode {
  const { text, check, reached, changes, decisions } = state;
  const summary = useMemo(() => {
    const counts = { accepted: 0, waiting: 0, rejected: 0 };
    for (const change of changes) counts[stateOf(change, decisions)]++;
    return changes.length > 0 ? t('cleanupSummary', counts.accepted, counts.waiting) : t('cleanupNoChanges');
  }, [changes, decisions]);
  const percent = Math.floor((100 * Math.min(reached, text.length)) / text.length);
  const showsProgress = check === 'running' && text.length > MAX_PIECE_LENGTH;
  const messages = { running: t('cleanupChecking'), stopped: t('cleanupCancelled', percent), done: summary };

  return (
    <span class="row status">
      <span class="hint" role="status">
        {text !== '' && messages[check]}
      </span>
      {showsProgress && <progress aria-label={t('cleanupProgress')} max={100} value={percent} />}
      {(showsProgress || check === 'stopped') && (
        <Button variant="quiet" onClick={() => dispatch({ type: showsProgress ? 'stop' : 'resume' })}>
          {t(showsProgress ? 'cleanupCancel' : 'cleanupResume')}
        </Button>
      )}
    </span>
  );
}

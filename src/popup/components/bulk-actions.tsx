import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Button, t } from '../../ui/index.ts';
import type { Action, State } from '../model/state.ts';

/** Accepts or rejects every change, or all of one kind. */
export function BulkActions({ state, dispatch }: { state: State; dispatch: (action: Action) => void }): VNode {
  const { changes } = state;
  const [wanted, setWanted] = useState('all');
  const counts = useMemo(() => {
    const byKind = new Map<string, number>();
    for (const { kind } of changes) byKind.set(kind, (byKind.get(kind) ?? 0) + 1);
    return byKind;
  }, [changes]);
  const scope = counts.has(wanted) ? wanted : 'all';
  const decide = (accept: boolean): void => {
    dispatch({ type: 'decideAll', accept, changes: changes.filter(({ kind }) => scope === 'all' || kind === scope) });
  };
  const disabled = state.check === 'running';

  return (
    <span class="row trailing">
      <select aria-label={t('cleanupScope')} value={scope} onChange={(event) => setWanted(event.currentTarget.value)}>
        <option value="all">{t('cleanupAll', changes.length)}</option>
        {[...counts].map(([kind, count]) => (
          <option key={kind} value={kind}>
            {t('cleanupKindCount', t(`cleanupKind_${kind}`), count)}
          </option>
        ))}
      </select>
      <Button disabled={disabled} onClick={() => decide(true)}>
        {t('cleanupAcceptAll')}
      </Button>
      <Button disabled={disabled} onClick={() => decide(false)}>
        {t('cleanupRejectAll')}
      </Button>
    </span>
  );
}

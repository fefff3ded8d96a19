import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Span } from '../../protocol/index.ts';
import { EmptyState, t } from '../../ui/index.ts';
import { stateOf, type Change } from '../model/changes.ts';
import type { Action, State } from '../model/state.ts';
import { BulkActions } from './bulk-actions.tsx';
import { CheckStatus } from './check-status.tsx';
import { Inspector } from './inspector.tsx';
import { MarkedText } from './marked-text.tsx';
import { Output } from './output.tsx';

interface ReviewProps {
  state: State;
  dispatch: (action: Action) => void;
  onDecide: (change: Change, replacement: string | null) => void;
  onError: (problem: string) => void;
}

/** The text with its changes marked, and all that decides on them. */
export function Review({ state, dispatch, onDecide, onError }: ReviewProps): VNode {
  const { text, changes, decisions } = state;
  // The selection is a place in the text, so it holds while a check replaces the changes.
  const [place, setPlace] = useState<Span>();
  const selected = useMemo(() => {
    const isWanted = (change: Change): boolean =>
      place === undefined
        ? stateOf(change, decisions) === 'waiting'
        : change.start >= place.start && change.end >= place.end;
    return Math.max(0, changes.findIndex(isWanted));
  }, [changes, place]);
  const select = (index: number): void => setPlace(changes.at(index % changes.length));
  const current = changes[selected];
  const decideCurrent = (replacement: string | null): void => {
    if (!current) return;
    setPlace(current);
    onDecide(current, replacement);
  };

  return (
    <section class="review" aria-labelledby="review-heading">
      <div class="row bar">
        <h2 id="review-heading">{t('cleanupResult')}</h2>
        {current && <BulkActions state={state} dispatch={dispatch} />}
      </div>
      <div class="sheet">
        {text === '' ? (
          <EmptyState title={t('cleanupEmptyTitle')}>{t('cleanupEmptyText')}</EmptyState>
        ) : (
          <MarkedText state={state} selected={selected} place={place} onSelect={select} onDecide={decideCurrent} />
        )}
        {current && (
          <Inspector state={state} change={current} index={selected} onSelect={select} onDecide={decideCurrent} />
        )}
      </div>
      <p id="review-keys" class="hint keys">
        {t('cleanupKeys')}
      </p>
      <div class="row">
        <CheckStatus state={state} dispatch={dispatch} />
        <Output state={state} onError={onError} />
      </div>
    </section>
  );
}

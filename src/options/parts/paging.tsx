import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button, t } from '../../ui/index.ts';

/** Lists are drawn a page at a time, which keeps them quick at any length. */
export const PAGE_SIZE = 50;

export interface Paging {
  readonly offset: number;
  readonly total: number;
  readonly setOffset: (offset: number) => void;
}

export function lastPageOffset(total: number): number {
  return Math.max(0, Math.ceil(total / PAGE_SIZE) - 1) * PAGE_SIZE;
}

/** The current page of a list. A change of `filter` returns to the first. */
export function usePage<Item>(items: readonly Item[], filter = ''): Paging & { readonly items: Item[] } {
  const [chosen, choose] = useState({ filter, offset: 0 });
  if (chosen.filter !== filter) choose({ filter, offset: 0 });
  const offset = chosen.filter === filter ? Math.min(chosen.offset, lastPageOffset(items.length)) : 0;
  return {
    items: items.slice(offset, offset + PAGE_SIZE),
    offset,
    total: items.length,
    setOffset: (offset) => choose({ filter, offset }),
  };
}

export function Pager({ offset, total, setOffset }: Paging): VNode {
  const end = Math.min(total, offset + PAGE_SIZE);
  // Not `disabled`, which would drop the keyboard's focus on the last page.
  const step = (label: string, to: number, possible: boolean): VNode => (
    <Button variant="quiet" aria-disabled={!possible} onClick={() => possible && setOffset(to)}>
      {t(label)}
    </Button>
  );
  return (
    <div class="row pager">
      <span class="hint" aria-live="polite">
        {total > 0 && t('optionsRange', offset + 1, end, total)}
      </span>
      {total > PAGE_SIZE && step('optionsPrevious', offset - PAGE_SIZE, offset > 0)}
      {total > PAGE_SIZE && step('optionsNext', end, end < total)}
    </div>
  );
}

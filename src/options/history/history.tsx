import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type HistoryEntry, send } from '../../protocol/index.ts';
import { t, useLoad } from '../../ui/index.ts';
import { ConfirmButton } from '../parts/dialog.tsx';
import { DeleteButton, ListPanel, Table } from '../parts/list.tsx';
import { lastPageOffset, PAGE_SIZE } from '../parts/paging.tsx';
import { excerpt } from '../parts/text.ts';
import { useAct } from '../parts/toasts.tsx';

const COLUMNS = ['optionsTyped', 'optionsFix', 'optionsTaken', 'optionsIgnored', 'optionsLastUsed'];

export function History(): VNode {
  const act = useAct();
  const [{ query, offset }, setView] = useState({ query: '', offset: 0 });
  const loaded = useLoad(async () => {
    const ask = async (from: number): Promise<{ entries: HistoryEntry[]; total: number; offset: number }> => ({
      ...(await send('listHistory', { query: query.trim(), offset: from, limit: PAGE_SIZE })),
      offset: from,
    });
    const page = await ask(offset);
    // The last entry of the last page was deleted.
    return page.entries.length === 0 && page.total > 0 ? ask(lastPageOffset(page.total)) : page;
  }, [query, offset]);
  const page = loaded.value ?? { entries: [], total: 0, offset: 0 };

  const change = (remove: HistoryEntry[], put: HistoryEntry[]): Promise<unknown> =>
    send('changeHistory', { remove, put }).finally(loaded.reload);
  const remove = (entry: HistoryEntry): void =>
    void act(
      () => change([entry], []),
      t('optionsDeleted', entry.typed),
      () => change([], [entry]),
    );

  return (
    <ListPanel
      name="optionsHistory"
      loaded={loaded}
      query={query}
      onQuery={(query) => setView({ query, offset: 0 })}
      paging={{ ...page, setOffset: (offset) => setView({ query, offset }) }}
      actions={
        <ConfirmButton
          action={t('optionsClearHistory')}
          title={t('optionsClearHistoryTitle')}
          onConfirm={() => send('clearHistory', {}).then(loaded.reload)}
        >
          <p>{t('optionsClearHistoryText')}</p>
        </ConfirmButton>
      }
    >
      <Table kind="history" columns={COLUMNS}>
        {page.entries.map((entry) => (
          <tr key={JSON.stringify([entry.typed, entry.replacement])}>
            <th scope="row">{entry.typed}</th>
            <td>
              {entry.replacement ? (
                <div class="clamped">{entry.replacement}</div>
              ) : (
                <span class="hint">{t('optionsNoSuggestion')}</span>
              )}
            </td>
            <td data-label={t('optionsTaken')}>{entry.accepted.toLocaleString()}</td>
            <td data-label={t('optionsIgnored')}>{entry.ignored.toLocaleString()}</td>
            <td class="hint">{new Date(entry.usedAt).toLocaleDateString(undefined, { dateStyle: 'medium' })}</td>
            <td>
              <DeleteButton what={`${entry.typed}: ${excerpt(entry.replacement)}`} onClick={() => remove(entry)} />
            </td>
          </tr>
        ))}
      </Table>
    </ListPanel>
  );
}

import type { VNode } from 'preact';
import { t } from '../../ui/index.ts';
import { ConfirmButton } from './dialog.tsx';
import { useToast } from './toasts.tsx';

interface DeleteListedProps<Entry> {
  entries: readonly Entry[];
  change: (remove: readonly Entry[], put: readonly Entry[]) => Promise<unknown>;
  note?: string;
}

/** Deletes all that a search has found, such as a long list that was imported by mistake. */
export function DeleteListed<Entry>({ entries, change, note }: DeleteListedProps<Entry>): VNode | null {
  const toast = useToast();
  if (entries.length < 2) return null;
  const remove = async (): Promise<void> => {
    await change(entries, []);
    toast({ message: t('optionsDeletedMany', entries.length), undo: () => change([], entries) });
  };
  return (
    <div class="row end delete-listed">
      <ConfirmButton
        action={t('optionsDeleteListed', entries.length)}
        title={t('optionsDeleteListedTitle', entries.length)}
        onConfirm={remove}
      >
        <p>
          {t('optionsDeleteListedText')} {note}
        </p>
      </ConfirmButton>
    </div>
  );
}

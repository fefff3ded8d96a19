import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { LIMITS, type Reply, send } from '../../protocol/index.ts';
import { Button, download, FileButton, plural, t } from '../../ui/index.ts';
import { Confirm, ConfirmButton } from '../parts/dialog.tsx';
import { readFile } from '../parts/read-file.ts';
import { datedName } from '../parts/text.ts';
import { useAct, useToast } from '../parts/toasts.tsx';

export function Data(): VNode {
  const act = useAct();
  const toast = useToast();
  const [backup, setBackup] = useState<{ name: string; text: string; counts: Reply<'restoreBackup'> }>();

  const save = async (): Promise<void> => {
    const { text } = await send('exportBackup', {});
    download(datedName('backup', 'json'), text, 'application/json');
  };
  const inspect = async (file: File): Promise<void> => {
    const text = await readFile(file, LIMITS.backupBytes);
    setBackup({ name: file.name, text, counts: await send('restoreBackup', { text, dryRun: true }) });
  };
  const restore = async (text: string): Promise<void> => {
    await send('restoreBackup', { text, dryRun: false });
    toast({ message: t('optionsRestored') });
  };
  const erase = async (): Promise<void> => {
    await send('deleteEverything', {});
    toast({ message: t('optionsErased') });
  };

  return (
    <>
      <Offer name="optionsBackUp">
        <Button variant="primary" onClick={() => void act(save)}>
          {t('optionsSaveBackup')}
        </Button>
      </Offer>
      <Offer name="optionsRestore">
        <FileButton accept=".json,application/json" onFiles={([file]) => void act(() => inspect(file!))}>
          {t('optionsChooseBackup')}
        </FileButton>
      </Offer>
      <Offer name="optionsErase">
        <ConfirmButton action={t('optionsErase')} title={t('optionsEraseTitle')} onConfirm={erase}>
          <p>{t('optionsEraseWarning')}</p>
        </ConfirmButton>
      </Offer>
      <p class="hint">
        <a href="/NOTICES.md" download="tidytype-notices.txt">
          {t('optionsNotices')}
        </a>
      </p>
      {backup && (
        <Confirm
          title={t('optionsRestoreTitle', backup.name)}
          action={t('optionsReplace')}
          onConfirm={() => restore(backup.text)}
          onClose={() => setBackup(undefined)}
        >
          <p>{t('optionsRestoreWarning')}</p>
          <ul>
            <li>{plural('optionsAbbreviationCount', backup.counts.abbreviations)}</li>
            <li>{plural('optionsWords', backup.counts.words)}</li>
            <li>{plural('optionsHistoryCount', backup.counts.history)}</li>
            <li>{plural('optionsSiteCount', backup.counts.sites)}</li>
          </ul>
        </Confirm>
      )}
    </>
  );
}

function Offer({ name, children }: { name: string; children: ComponentChildren }): VNode {
  return (
    <section class="panel row offer">
      <div>
        <h2>{t(name)}</h2>
        <p class="hint">{t(`${name}Hint`)}</p>
      </div>
      {children}
    </section>
  );
}

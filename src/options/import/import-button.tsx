import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ImportError, type Plan } from '../../formats/lists/index.ts';
import { FileButton, t } from '../../ui/index.ts';
import { readFile } from '../parts/read-file.ts';
import { label } from '../parts/text.ts';
import { useAct } from '../parts/toasts.tsx';
import { ImportPreview, type PreviewRules } from './import-preview.tsx';

interface ImportButtonProps<Entry> extends PreviewRules<Entry> {
  /** Compares a file with what is stored now. */
  plan: (text: string, fileName: string) => Promise<Plan<Entry>>;
}

/** Opens a file, and shows what importing it would do before anything is changed. */
export function ImportButton<Entry>({ plan, ...rules }: ImportButtonProps<Entry>): VNode {
  const act = useAct();
  const [preview, setPreview] = useState<{ fileName: string; plan: Plan<Entry> }>();
  const open = async (file: File): Promise<void> => {
    try {
      setPreview({ fileName: file.name, plan: await plan(await readFile(file), file.name) });
    } catch (cause) {
      if (!(cause instanceof ImportError)) throw cause;
      throw new Error(t('optionsFileProblem', file.name, label('optionsImport', cause.problem, cause.detail)), {
        cause,
      });
    }
  };
  return (
    <>
      <FileButton onFiles={([file]) => void act(() => open(file!))}>{t('optionsImport')}</FileButton>
      {preview && <ImportPreview {...preview} {...rules} onClose={() => setPreview(undefined)} />}
    </>
  );
}

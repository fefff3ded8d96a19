import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Plan } from '../../formats/lists/index.ts';
import { FileButton, t } from '../../ui/index.ts';
import { fileProblem, readFile } from '../parts/read-file.ts';
import { useAct } from '../parts/toasts.tsx';
import { explained } from './explained.ts';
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
    const text = await readFile(file);
    try {
      setPreview({ fileName: file.name, plan: await explained(() => plan(text, file.name)) });
    } catch (cause) {
      throw fileProblem(file, cause);
    }
  };
  return (
    <>
      <FileButton onFiles={([file]) => void act(() => open(file!))}>{t('optionsImport')}</FileButton>
      {preview && <ImportPreview {...preview} {...rules} onClose={() => setPreview(undefined)} />}
    </>
  );
}

import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button, FileButton, Switch, t } from '../../ui/index.ts';
import type { Modes, State } from '../model/state.ts';
import { TextBox } from './text-box.tsx';

/** A textarea lays out all of its text at once, which stalls the page. So a longer text is shown in one on request. */
const LONG_TEXT = 60_000;

interface SourceProps {
  state: State;
  inTab: boolean;
  onEdit: (text: string) => void;
  onModes: (modes: Partial<Modes>) => void;
  onClear: () => void;
  onFiles: (files: File[]) => void;
  onError: (problem: string) => void;
}

/** The text as the user gave it, and the modes to clean it in. */
export function Source({ state, inTab, onEdit, onModes, onClear, onFiles, onError }: SourceProps): VNode {
  const { text, fileName } = state;
  const [editingLong, setEditingLong] = useState(false);
  const folded = text.length > LONG_TEXT && !editingLong;
  const isEmpty = text === '';
  const box = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (isEmpty) setEditingLong(false);
    box.current?.querySelector<HTMLElement>('textarea, button')?.focus();
  }, [folded, isEmpty]);

  return (
    <section class="source" aria-labelledby="source-heading">
      <div class="row bar">
        <h2 id="source-heading">{t('cleanupSource')}</h2>
        <span class="hint file-name">{fileName}</span>
        <span class="row trailing">
          {inTab && <FileButton onFiles={onFiles}>{t('cleanupOpenFile')}</FileButton>}
          <Button variant={inTab ? 'plain' : 'quiet'} disabled={isEmpty} onClick={onClear}>
            {t('cleanupClear')}
          </Button>
        </span>
      </div>
      <div class="source-box" ref={box}>
        {folded ? (
          <div class="folded">
            {t('cleanupLongText', text.length)}
            <Button onClick={() => setEditingLong(true)}>{t('cleanupEditText')}</Button>
          </div>
        ) : (
          <TextBox
            text={text}
            placeholder={t(inTab ? 'cleanupPlaceholderTab' : 'cleanupPlaceholder')}
            longestShown={editingLong ? Infinity : LONG_TEXT}
            onEdit={onEdit}
            onError={onError}
          />
        )}
      </div>
      <div class="modes">
        <Switch
          label={t('cleanupFormal')}
          hint={t('cleanupFormalHint')}
          checked={state.formal}
          onChange={(formal) => onModes({ formal })}
        />
        <Switch
          label={t('cleanupEmail')}
          hint={t('cleanupEmailHint')}
          checked={state.email}
          onChange={(email) => onModes({ email })}
        />
      </div>
    </section>
  );
}

import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Button, download, t } from '../../ui/index.ts';
import { applyChanges } from '../model/changes.ts';
import type { State } from '../model/state.ts';

/** Copies or downloads the result. Both wait for the check, so that nobody takes a half-checked text for the whole. */
export function Output({ state, onError }: { state: State; onError: (problem: string) => void }): VNode {
  const { text, changes, decisions, fileName } = state;
  const [copied, setCopied] = useState(false);
  useLayoutEffect(() => setCopied(false), [text, changes, decisions]);

  const result = (): string => applyChanges(text, changes, decisions);
  const copy = (): void => {
    navigator.clipboard.writeText(result()).then(
      () => setCopied(true),
      () => onError(t('cleanupCopyFailed')),
    );
  };
  const save = (): void => {
    const [, stem = '', ending = '.txt'] = /^(.+?)(\.\w+)?$/s.exec(fileName ?? t('cleanupDefaultName')) ?? [];
    download(t('cleanupDownloadName', stem, ending), result());
  };
  const disabled = text === '' || state.check === 'running';

  return (
    <span class="row trailing">
      <Button disabled={disabled} onClick={save}>
        {t('cleanupDownload')}
      </Button>
      <Button variant="primary" disabled={disabled} aria-live="polite" onClick={copy}>
        {t(copied ? 'cleanupCopied' : 'cleanupCopy')}
      </Button>
    </span>
  );
}

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { DEFAULT_SHORTCUTS, keysOf, type Shortcut, type ShortcutKeys, SHORTCUTS } from '../../protocol/index.ts';
import { Button, Keys, Notice, Shortcuts, shortcutTitle, t } from '../../ui/index.ts';

/** A shortcut acts in text fields, where these copy, undo, select, delete and move the caret. */
const EDITING_KEYS = /^(?:(?:Ctrl|Meta)\+(?:Shift\+)?[ACVXYZ]|.*\+(?:Arrow\w+|Home|End|Backspace|Delete|Insert|Tab))$/;

interface ShortcutSettingsProps {
  shortcuts: ShortcutKeys;
  onChange: (shortcuts: ShortcutKeys) => void;
}

/** Rebinds a shortcut to the next keys that are pressed. */
export function ShortcutSettings({ shortcuts, onChange }: ShortcutSettingsProps): VNode {
  const [recording, setRecording] = useState<{ shortcut: Shortcut; problem?: string }>();

  const problemWith = (keys: string, shortcut: Shortcut): string | undefined => {
    if (EDITING_KEYS.test(keys)) return t('optionsKeysEdit', keys);
    const rival = SHORTCUTS.find((other) => other !== shortcut && shortcuts[other] === keys);
    return rival && t('optionsKeysTaken', keys, shortcutTitle(rival));
  };
  const bind = (shortcut: Shortcut, keys: string): void => {
    setRecording(undefined);
    onChange({ ...shortcuts, [shortcut]: keys });
  };
  const record = (event: KeyboardEvent, shortcut: Shortcut): void => {
    if (recording?.shortcut !== shortcut || event.key === 'Tab') return;
    event.preventDefault();
    event.stopPropagation();
    const keys = keysOf(event);
    if (keys !== null) {
      const problem = problemWith(keys, shortcut);
      if (problem) setRecording({ shortcut, problem });
      else bind(shortcut, keys);
    } else if (event.key === 'Escape') setRecording(undefined);
    else if (event.key === 'Backspace' || event.key === 'Delete') bind(shortcut, '');
    else if (event.key.length === 1) setRecording({ shortcut, problem: t('optionsKeysPlain') });
  };

  return (
    <Shortcuts
      action={
        <Button variant="quiet" onClick={() => onChange(DEFAULT_SHORTCUTS)}>
          {t('optionsResetShortcuts')}
        </Button>
      }
      show={(shortcut) => (
        <>
          {recording?.shortcut === shortcut ? t('optionsPressKeys') : <Keys keys={shortcuts[shortcut]} />}
          <Button
            aria-label={t('optionsChangeShortcut', shortcutTitle(shortcut))}
            aria-pressed={recording?.shortcut === shortcut}
            onClick={({ currentTarget }) => {
              // On a Mac, a click gives a button no focus.
              currentTarget.focus();
              setRecording(recording?.shortcut === shortcut ? undefined : { shortcut });
            }}
            onKeyDown={(event) => record(event, shortcut)}
            onBlur={() => setRecording(undefined)}
          >
            {t('optionsChange')}
          </Button>
        </>
      )}
    >
      <p class="hint" aria-live="polite">
        {t(recording ? 'optionsRecordingHint' : 'optionsShortcutsHint')}
      </p>
      {recording?.problem && <Notice tone="error">{recording.problem}</Notice>}
    </Shortcuts>
  );
}

import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { send } from '../protocol/index.ts';
import { Brand, Button, Keys, Problems, Shortcuts, t, useLoad } from '../ui/index.ts';

const TIPS = ['practiceEverywhere', 'practiceLearns', 'practiceCleanUp'];

export function Practice(): VNode {
  const field = useRef<HTMLTextAreaElement>(null);
  const { value: settings } = useLoad(() => send('getSettings', {}));
  const addSample = (): void => {
    if (!field.current) return;
    const { value } = field.current;
    field.current.focus();
    field.current.setSelectionRange(value.length, value.length);
    // Arrives as typing does, and undo takes it back.
    document.execCommand('insertText', false, `${value && '\n'}${t('practiceSample')} `);
  };
  return (
    <div class="practice">
      <header class="row spread">
        <Brand />
        <a href="../options/index.html">{t('practiceOptions')}</a>
      </header>
      <main>
        <div class="stack">
          <h1>{t('practiceHeading')}</h1>
          <p class="lead">{t('practiceLead')}</p>
        </div>
        <Problems />
        <div class="stack">
          <textarea ref={field} rows={5} aria-label={t('practiceField')} placeholder={t('practiceHint')} autofocus />
          <div class="row">
            <Button variant="primary" onClick={addSample}>
              {t('practiceAddSample')}
            </Button>
            <span class="hint">{t('practiceUndo')}</span>
          </div>
        </div>
        <div class="tips">
          {TIPS.map((tip) => (
            <section key={tip} class="panel stack">
              <h2>{t(tip)}</h2>
              <p class="hint">{t(`${tip}Text`)}</p>
            </section>
          ))}
        </div>
        <Shortcuts
          action={<a href="../options/index.html#settings">{t('practiceChangeShortcuts')}</a>}
          show={(shortcut) => settings && <Keys keys={settings.shortcuts[shortcut]} />}
        />
      </main>
    </div>
  );
}

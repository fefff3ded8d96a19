import type { VNode } from 'preact';
import browser from 'webextension-polyfill';
import { Button } from './button.tsx';
import { t } from './i18n.ts';
import { useLoad } from './use-load.ts';

/** Firefox has a call for this, and Chromium an address. */
function openShortcutSettings(): void {
  const { commands } = browser as { commands: { openShortcutSettings?: () => Promise<void> } };
  void (commands.openShortcutSettings?.() ?? browser.tabs.create({ url: 'chrome://extensions/shortcuts' }));
}

/** The keyboard shortcuts as they are bound now. */
export function Shortcuts(): VNode {
  const { value = [] } = useLoad(() => browser.commands.getAll());
  const commands = value.filter(({ description }) => description).sort((a, b) => order(a.name) - order(b.name));
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>{t('appShortcuts')}</h2>
        <Button onClick={openShortcutSettings}>{t('appChangeShortcuts')}</Button>
      </div>
      <dl class="shortcuts">
        {commands.map(({ name, description, shortcut }) => (
          <div key={name} class="row spread">
            <dt>{description}</dt>
            <dd>{shortcut ? <kbd>{shortcut}</kbd> : <span class="hint">{t('appNoShortcut')}</span>}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

function order(name = ''): number {
  return ['open-card', 'take-first', 'apply-sure'].indexOf(name);
}

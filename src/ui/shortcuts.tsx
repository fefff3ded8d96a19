import type { ComponentChildren, VNode } from 'preact';
import { type Shortcut, SHORTCUTS } from '../protocol/index.ts';
import { t } from './i18n.ts';

const TITLES: Record<Shortcut, string> = {
  'open-card': 'appOpenCard',
  'take-first': 'appTakeFirst',
  'apply-sure': 'appApplySure',
};

export function shortcutTitle(shortcut: Shortcut): string {
  return t(TITLES[shortcut]);
}

/** A shortcut's keys, as this machine's keyboard labels them. */
export function Keys({ keys }: { keys: string }): VNode {
  if (keys === '') return <span class="hint">{t('appNoShortcut')}</span>;
  const onMac = navigator.userAgent.includes('Macintosh');
  return <kbd>{onMac ? keys.replace('Alt+', 'Option+').replace('Meta+', 'Command+') : keys}</kbd>;
}

interface ShortcutsProps {
  /** Stands beside the heading. */
  action: ComponentChildren;
  show: (shortcut: Shortcut) => ComponentChildren;
  children?: ComponentChildren;
}

/** What each keyboard shortcut does, beside whatever `show` gives for it. */
export function Shortcuts({ action, show, children }: ShortcutsProps): VNode {
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>{t('appShortcuts')}</h2>
        {action}
      </div>
      <dl class="shortcuts">
        {SHORTCUTS.map((shortcut) => (
          <div key={shortcut} class="row spread">
            <dt>{shortcutTitle(shortcut)}</dt>
            <dd class="row">{show(shortcut)}</dd>
          </div>
        ))}
      </dl>
      {children}
    </section>
  );
}

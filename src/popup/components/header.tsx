import type { ComponentChildren, VNode } from 'preact';
import browser from 'webextension-polyfill';
import { Brand, Button, t } from '../../ui/index.ts';

interface HeaderProps {
  inTab: boolean;
  onOpenInTab: () => void;
  children: ComponentChildren;
}

export function Header({ inTab, onOpenInTab, children }: HeaderProps): VNode {
  return (
    <header>
      <div class="row">
        <Brand />
        <h1 class={inTab ? '' : 'visually-hidden'}>{t('cleanupTitle')}</h1>
        <span class="row trailing">
          {!inTab && (
            <Button variant="quiet" onClick={onOpenInTab}>
              {t('cleanupOpenInTab')}
            </Button>
          )}
          <Button variant="quiet" onClick={() => void browser.runtime.openOptionsPage()}>
            {t('cleanupOptions')}
          </Button>
        </span>
      </div>
      {children}
    </header>
  );
}

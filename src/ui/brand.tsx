import type { VNode } from 'preact';
import { t } from './i18n.ts';

/** The icon and the name. */
export function Brand(): VNode {
  return (
    <span class="brand">
      <img src="/icons/on-128.png" alt="" />
      {t('appName')}
    </span>
  );
}

import type { ComponentChildren, VNode } from 'preact';

/** A boxed message that a screen reader announces. */
export function Notice({ tone = 'info', children }: { tone?: 'info' | 'error'; children: ComponentChildren }): VNode {
  return (
    <div class={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}

/** Stands where a list would, and says what to do. */
export function EmptyState({ title, children }: { title: string; children?: ComponentChildren }): VNode {
  return (
    <div class="empty">
      <strong>{title}</strong>
      <p>{children}</p>
    </div>
  );
}

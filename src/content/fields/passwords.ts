const passwords = new WeakSet<Node>();

const observer = new MutationObserver(remember);

function remember(records: MutationRecord[]): void {
  for (const { target, oldValue } of records) if (oldValue?.toLowerCase() === 'password') passwords.add(target);
}

/** Notes each field in this root that stops being a password, as when a site shows it in the clear. */
export function watchPasswords(root: Document | ShadowRoot): void {
  observer.observe(root, { subtree: true, attributeFilter: ['type'], attributeOldValue: true });
}

export function stopWatchingPasswords(): void {
  observer.disconnect();
}

export function wasPassword(field: Element): boolean {
  remember(observer.takeRecords());
  return passwords.has(field);
}

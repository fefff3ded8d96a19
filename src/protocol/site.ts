/** The site of an abbreviation that holds everywhere. */
export const ALL_SITES = '';

/** All local files count as one site. No host can have this name. */
export const LOCAL_FILES = 'file://';

/** The site that an address belongs to: its host without `www.` and port. `null` where TidyType does not run. */
export function siteOf(address: string): string | null {
  if (!URL.canParse(address)) return null;
  const { protocol, hostname, origin } = new URL(address);
  if (protocol === 'file:') return LOCAL_FILES;
  if (protocol === 'blob:') return siteOf(origin);
  if (protocol !== 'http:' && protocol !== 'https:') return null;
  return hostname.replace(/^(?:www\.)+(?=[^.]+\.[^.])|\.+$/g, '') || null;
}

/** The site that a person means by `Example.com` or by a pasted address. `null` if it is neither. */
export function parseSite(typed: string): string | null {
  const text = typed.trim();
  // Browsers differ on whether a host may hold these.
  if (/^[^/]*[\s*]/.test(text)) return null;
  return siteOf(text.includes('://') ? text : `https://${text}`);
}

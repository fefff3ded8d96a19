/**
 * Holds the page's own `spellcheck` value while ours replaces it.
 * It is on the element so that the script of a later version can tell our `false` from the page's.
 */
const SAVED = 'data-tidytype-spellcheck';
const UNSET = 'unset';

/** Switches the browser's underlines off, so that they do not double ours. */
export function hideNativeUnderlines(field: HTMLElement): void {
  if (!field.spellcheck) return;
  field.setAttribute(SAVED, field.getAttribute('spellcheck') ?? UNSET);
  field.spellcheck = false;
}

export function restoreNativeUnderlines(field: Element): void {
  const saved = field.getAttribute(SAVED);
  if (saved === null) return;
  field.removeAttribute(SAVED);
  if (saved === UNSET) field.removeAttribute('spellcheck');
  else field.setAttribute('spellcheck', saved);
}

export function restoreAllNativeUnderlines(): void {
  document.querySelectorAll(`[${SAVED}]`).forEach(restoreNativeUnderlines);
}

/** Goes by the attribute, since the property also reflects the browser's own settings. */
export function pageAllowsSpellcheck(field: HTMLElement): boolean {
  const decider = field.closest('[spellcheck]');
  return !decider || decider.hasAttribute(SAVED) || decider.getAttribute('spellcheck')?.toLowerCase() !== 'false';
}

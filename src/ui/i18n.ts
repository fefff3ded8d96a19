import browser from 'webextension-polyfill';

/** The interface string of a key in `src/_locales/`. Values fill `$1`, `$2`…; numbers get the locale's separators. */
export function t(key: string, ...values: readonly (string | number)[]): string {
  const substitutions = values.map((value) => value.toLocaleString());
  return browser.i18n.getMessage(key, substitutions) || key;
}

/** Picks `<key>One` or `<key>Other` by the count, which fills `$1`. */
export function plural(key: string, count: number, ...values: readonly (string | number)[]): string {
  return t(count === 1 ? `${key}One` : `${key}Other`, count, ...values);
}

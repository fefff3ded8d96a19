import { ALL_SITES, LOCAL_FILES, parseSite } from '../../protocol/index.ts';
import { t } from '../../ui/index.ts';
import { reasonText } from './text.ts';

export function siteName(site: string): string {
  if (site === ALL_SITES) return t('optionsAllSites');
  return site === LOCAL_FILES ? t('optionsLocalFiles') : site;
}

/** The site that the user typed or pasted. Throws a message for the form if it is none. */
export function typedSite(typed: string): string {
  const site = parseSite(typed);
  if (site === null) throw new Error(reasonText('bad-site'));
  return site;
}

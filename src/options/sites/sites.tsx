import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DEFAULT_SITE_SETTINGS, send, type SiteSettings, type SiteSummary } from '../../protocol/index.ts';
import { Button, t, useLoad } from '../../ui/index.ts';
import { Form, TextField } from '../parts/form.tsx';
import { ListPanel, Table } from '../parts/list.tsx';
import { usePage } from '../parts/paging.tsx';
import { useSearch } from '../parts/search.ts';
import { siteName, typedSite } from '../parts/site-name.ts';
import { useAct } from '../parts/toasts.tsx';
import { SiteDialog } from './site-dialog.tsx';
import { SiteRow } from './site-row.tsx';

const COLUMNS = ['optionsSite', 'optionsLearned', 'optionsTone', 'optionsChecking'];

export function Sites(): VNode {
  const act = useAct();
  const loaded = useLoad(() => send('listSites', {}));
  const [typed, setTyped] = useState('');
  const [query, setQuery] = useState('');
  const [opened, setOpened] = useState<string>();
  // The worker lists no site that is all defaults, but a row should not vanish under the click that made it so.
  const [touched, setTouched] = useState<readonly string[]>([]);
  const sites = useMemo(() => withTouched(loaded.value ?? [], touched), [loaded.value, touched]);
  const page = usePage(
    useSearch(sites, ({ site }) => [siteName(site)], query),
    query,
  );

  const change = (site: string, changes: Partial<SiteSettings>): Promise<unknown> => {
    const { settings, ...rest } = summaryOf(site, sites);
    setTouched([...touched, site]);
    loaded.assume([
      ...sites.filter((other) => other.site !== site),
      { ...rest, settings: { ...settings, ...changes } },
    ]);
    return send('changeSite', { site, changes }).finally(loaded.reload);
  };
  const forget = async (site: string, keepSettings: boolean): Promise<void> => {
    await send('forgetSite', { site, keepSettings });
    setTouched(touched.filter((other) => other !== site));
    await loaded.reload();
  };
  const openTyped = (): void => {
    setOpened(typedSite(typed));
    setTyped('');
  };

  return (
    <>
      <section class="panel" aria-label={t('optionsNewSite')}>
        <Form onSubmit={openTyped}>
          <div class="row fields">
            <TextField
              label={t('optionsNewSite')}
              placeholder={t('optionsNewSiteHint')}
              value={typed}
              onInput={setTyped}
            />
            <Button type="submit" variant="primary">
              {t('optionsSetUp')}
            </Button>
          </div>
        </Form>
      </section>
      <ListPanel name="optionsSites" loaded={loaded} query={query} onQuery={setQuery} paging={page}>
        <Table kind="sites" columns={COLUMNS}>
          {page.items.map((summary) => (
            <SiteRow
              key={summary.site}
              summary={summary}
              onChange={(changes) => void act(() => change(summary.site, changes))}
              onOpen={() => setOpened(summary.site)}
            />
          ))}
        </Table>
      </ListPanel>
      {opened && (
        <SiteDialog
          summary={summaryOf(opened, sites)}
          onChange={(changes) => change(opened, changes)}
          onTaught={loaded.reload}
          onForget={(keepSettings) => forget(opened, keepSettings)}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}

function summaryOf(site: string, sites: readonly SiteSummary[]): SiteSummary {
  return (
    sites.find((other) => other.site === site) ?? {
      site,
      settings: DEFAULT_SITE_SETTINGS,
      texts: 0,
      words: 0,
      terms: 0,
    }
  );
}

function withTouched(sites: readonly SiteSummary[], touched: readonly string[]): SiteSummary[] {
  const all = new Set([...sites, ...[...new Set(touched)].map((site) => summaryOf(site, sites))]);
  return [...all].sort((a, b) => a.site.localeCompare(b.site));
}

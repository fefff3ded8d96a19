import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SiteSettings, SiteSummary } from '../../protocol/index.ts';
import { Button, messageOf, Notice, Select, Switch, t } from '../../ui/index.ts';
import { ConfirmButton, Dialog } from '../parts/dialog.tsx';
import { siteName } from '../parts/site-name.ts';
import { Teach } from './teach.tsx';
import { Vocabulary } from './vocabulary.tsx';

interface SiteDialogProps {
  summary: SiteSummary;
  onChange: (changes: Partial<SiteSettings>) => Promise<unknown>;
  onTaught: () => Promise<void>;
  onForget: (keepSettings: boolean) => Promise<void>;
  onClose: () => void;
}

export function SiteDialog({ summary, onChange, onTaught, onForget, onClose }: SiteDialogProps): VNode {
  const { site, settings } = summary;
  const [error, setError] = useState<string>();
  // Kept unless the user says otherwise: forgetting a site should not switch checking back on there.
  const [resetSettings, setResetSettings] = useState(false);
  const change = (changes: Partial<SiteSettings>): void => {
    setError(undefined);
    onChange(changes).catch((failure: unknown) => setError(messageOf(failure)));
  };
  return (
    <Dialog title={siteName(site)} onClose={onClose}>
      <Switch label={t('optionsCheckHere')} checked={settings.enabled} onChange={(enabled) => change({ enabled })} />
      <Switch
        label={t('optionsCasual')}
        hint={t('optionsCasualHint')}
        checked={settings.tone === 'casual'}
        onChange={(casual) => change({ tone: casual ? 'casual' : 'standard' })}
      />
      <Switch
        label={t('optionsOverride')}
        hint={t('optionsOverrideHint')}
        checked={settings.overrideSpellcheck}
        onChange={(overrideSpellcheck) => change({ overrideSpellcheck })}
      />
      <Select
        label={t('optionsAutocorrect')}
        value={String(settings.autocorrect)}
        options={[
          ['null', t('optionsAutocorrectDefault')],
          ['true', t('optionsAutocorrectOn')],
          ['false', t('optionsAutocorrectOff')],
        ]}
        onChange={(choice) => change({ autocorrect: choice === 'null' ? null : choice === 'true' })}
      />
      {error && <Notice tone="error">{error}</Notice>}
      <hr />
      <Vocabulary summary={summary} />
      <hr />
      <Teach summary={summary} onTaught={onTaught} />
      <hr />
      <div class="row spread">
        <ConfirmButton
          action={t('optionsForget')}
          title={t('optionsForgetTitle', siteName(site))}
          onConfirm={() => onForget(!resetSettings).then(onClose)}
        >
          <p>{t('optionsForgetText')}</p>
          <Switch label={t('optionsForgetSettings')} checked={resetSettings} onChange={setResetSettings} />
        </ConfirmButton>
        <Button onClick={onClose}>{t('appClose')}</Button>
      </div>
    </Dialog>
  );
}

import type { VNode } from 'preact';
import {
  isPersonal,
  planAbbreviations,
  readAbbreviations,
  writeAbbreviationsCsv,
  writeAbbreviationsJson,
} from '../../formats/lists/index.ts';
import { type Abbreviation, send } from '../../protocol/index.ts';
import { Button, download, t } from '../../ui/index.ts';
import { ImportButton } from '../import/import-button.tsx';
import type { PreviewRules } from '../import/import-preview.tsx';
import { siteName } from '../parts/site-name.ts';
import { datedName, excerpt, label } from '../parts/text.ts';
import { useAct } from '../parts/toasts.tsx';

const EXPORTS = [
  { extension: 'csv', type: 'text/csv', write: writeAbbreviationsCsv },
  { extension: 'json', type: 'application/json', write: writeAbbreviationsJson },
] as const;

/** The buttons that import and export abbreviations. */
export function Transfer({ change }: Pick<PreviewRules<Abbreviation>, 'change'>): VNode {
  const act = useAct();
  const save = async ({ extension, type, write }: (typeof EXPORTS)[number]): Promise<void> => {
    const entries = (await send('listAbbreviations', {})).filter(isPersonal);
    if (entries.length === 0) throw new Error(t('optionsNothingToExport'));
    download(datedName('abbreviations', extension), write(entries), type);
  };
  return (
    <>
      <ImportButton
        plan={async (text, name) =>
          planAbbreviations(readAbbreviations(text, name), await send('listAbbreviations', {}))
        }
        describe={describe}
        change={change}
      />
      {EXPORTS.map((format) => (
        <Button key={format.extension} onClick={() => void act(() => save(format))}>
          {label('optionsExport', format.extension)}
        </Button>
      ))}
    </>
  );
}

/** Names the site, the mode and the source only where they are not the usual ones. */
function describe({ short, expansion, site, mode, source }: Abbreviation): string {
  const details = [
    site && siteName(site),
    mode !== 'suggest' && label('optionsMode', mode),
    source !== 'own' && label('optionsSource', source),
  ];
  return [`${short} → ${excerpt(expansion, 120)}`, ...details.filter(Boolean)].join(' · ');
}

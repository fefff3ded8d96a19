import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Brand, Problems, t } from '../ui/index.ts';
import { Abbreviations } from './abbreviations/abbreviations.tsx';
import { Data } from './data/data.tsx';
import { Dictionary } from './dictionary/dictionary.tsx';
import { History } from './history/history.tsx';
import { Toasts } from './parts/toasts.tsx';
import { Settings } from './settings/settings.tsx';
import { Sites } from './sites/sites.tsx';

/** Each `name` has a title and a `<name>Lead` in `_locales`, and `icon` is a path on a 24-unit grid. */
const SECTIONS = [
  { hash: '#abbreviations', name: 'optionsAbbreviations', View: Abbreviations, icon: 'M13 3 5 14h6l-1 7 9-11h-6z' },
  {
    hash: '#dictionary',
    name: 'optionsDictionary',
    View: Dictionary,
    icon: 'M5 19V5a2 2 0 0 1 2-2h12v18H7a2 2 0 0 1 0-4h12M9 8h6',
  },
  {
    hash: '#sites',
    name: 'optionsSites',
    View: Sites,
    icon: 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0h18M12 3c5 5 5 13 0 18-5-5-5-13 0-18',
  },
  { hash: '#history', name: 'optionsHistory', View: History, icon: 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0M12 7v5l3 3' },
  { hash: '#settings', name: 'optionsSettings', View: Settings, icon: 'M4 7h10m4 0h2M14 4v6M4 17h2m4 0h10M10 14v6' },
  { hash: '#data', name: 'optionsData', View: Data, icon: 'M12 3 5 6v6c0 4 3 7 7 9 4-2 7-5 7-9V6zM9 12l2 2 4-4' },
] as const;

export function App(): VNode {
  const [hash, setHash] = useState(location.hash);
  const heading = useRef<HTMLHeadingElement>(null);
  const current = SECTIONS.find((section) => section.hash === hash) ?? SECTIONS[0];

  useEffect(() => {
    const follow = (): void => {
      setHash(location.hash);
      heading.current?.focus();
    };
    window.addEventListener('hashchange', follow);
    return () => window.removeEventListener('hashchange', follow);
  }, []);

  return (
    <div class="options">
      <header>
        <Brand />
        <nav aria-label={t('optionsSections')}>
          {SECTIONS.map((section) => (
            <a key={section.hash} href={section.hash} aria-current={section === current ? 'page' : undefined}>
              <svg viewBox="0 0 24 24" aria-hidden="true">
                <path d={section.icon} />
              </svg>
              {t(section.name)}
            </a>
          ))}
        </nav>
        <a href="../practice/index.html">{t('optionsPractice')}</a>
      </header>
      <main>
        <div>
          <h1 ref={heading} tabIndex={-1}>
            {t(current.name)}
          </h1>
          <p class="hint">{t(`${current.name}Lead`)}</p>
        </div>
        <Problems />
        <Toasts key={current.hash}>
          <current.View />
        </Toasts>
      </main>
    </div>
  );
}

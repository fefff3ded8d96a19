import { useMemo } from 'preact/hooks';

/** Ignores letter case, accents and the style of apostrophe. */
function searchForm(text: string): string {
  return text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replaceAll('’', "'");
}

/** Prepares a search of the items by their texts. Those whose first text is the query come first, then its prefixes. */
function searcher<Item>(
  items: readonly Item[],
  textsOf: (item: Item) => readonly string[],
): (query: string) => readonly Item[] {
  let index: string[][] | undefined;
  return (query) => {
    const wanted = searchForm(query.trim());
    if (wanted === '') return items;
    const texts = (index ??= items.map((item) => textsOf(item).map(searchForm)));
    const [exact, starting, holding]: [Item[], Item[], Item[]] = [[], [], []];
    items.forEach((item, at) => {
      const own = texts[at]!;
      if (own[0] === wanted) exact.push(item);
      else if (own[0]?.startsWith(wanted)) starting.push(item);
      else if (own.some((text) => text.includes(wanted))) holding.push(item);
    });
    return exact.concat(starting, holding);
  };
}

export function useSearch<Item>(
  items: readonly Item[],
  textsOf: (item: Item) => readonly string[],
  query: string,
): readonly Item[] {
  const search = useMemo(() => searcher(items, textsOf), [items]);
  return useMemo(() => search(query), [search, query]);
}

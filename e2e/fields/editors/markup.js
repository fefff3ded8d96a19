/** One notation for every editor's model: a line for each paragraph, with `*bold*` and `[linked]` text. */

export const LINK = 'https://example.test/';

export const initial = new URLSearchParams(location.search).get('text') ?? '';

export function toRuns(markup) {
  return markup.split('\n').map((line) =>
    (line.match(/\*[^*]+\*|\[[^\]]+\]|[^*[]+/g) ?? ['']).map((run) => ({
      text: run.replace(/[*[\]]/g, ''),
      bold: run.startsWith('*'),
      link: run.startsWith('['),
    })),
  );
}

export function fromRuns(paragraphs) {
  const write = ({ text, bold, link }) => (bold ? `*${text}*` : link ? `[${text}]` : text);
  const lines = paragraphs.map((runs) => runs.map(write).join(''));
  return lines
    .join('\n')
    .replace(/\*\*|\]\[|\ufeff/g, '')
    .replaceAll('\u00a0', ' ');
}

export function toHtml(markup) {
  const write = ({ text, bold, link }) =>
    bold ? `<strong>${text}</strong>` : link ? `<a href="${LINK}">${text}</a>` : text;
  return toRuns(markup)
    .map((runs) => `<p>${runs.map(write).join('')}</p>`)
    .join('');
}

export function toDom(html) {
  return new DOMParser().parseFromString(html, 'text/html');
}

export function fromHtml(html) {
  const runsOf = (node) =>
    node instanceof Text
      ? [{ text: node.data, bold: node.parentElement.closest('b, strong'), link: node.parentElement.closest('a') }]
      : [...node.childNodes].flatMap(runsOf);
  return fromRuns([...toDom(html).body.children].map(runsOf));
}

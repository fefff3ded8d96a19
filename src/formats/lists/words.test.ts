import { expect, test } from 'vitest';
import { planWords, readWords } from './index.ts';

const words = (text, name) => readWords(text, name).found.map(({ entry }) => entry);

test.each([
  ['words.txt', ' Kubernetes \r\n\r\nTCP/IP\rZoë'],
  ['Custom Dictionary.txt', 'Kubernetes\nTCP/IP\nZoë\nchecksum_v1 = 0123456789abcdef0123456789abcdef'],
  ['persdict.dat', 'Kubernetes\nTCP/IP\nZoë\n'],
  ['CUSTOM.DIC', 'Kubernetes\r\nTCP/IP\r\nZoë\r\n'],
  ['team.dic', '3\n# ours\n\tanother comment\nKubernetes/MS po:noun\nTCP\\/IP\t1\nZoë st:Zoe\n'],
  ['renamed.txt', '3\nKubernetes/M\nTCP\\/IP\nZoë\n'],
  ['standard.dic', 'OOoUserDict1\nlang: <none>\ntype: positive\n---\nKubernetes\nTCP/IP\nZoë\n'],
  ['.aspell.en.pws', 'personal_ws-1.1 en 3 utf-8\nKubernetes\nTCP/IP\nZoë\n'],
  ['header.csv', 'Words\nKubernetes\nTCP/IP\nZoë\n'],
  ['columns.csv', 'Team list, spring\n\nNo.;Term\n1;Kubernetes\n2;TCP/IP\n3;Zoë\n'],
  ['excel.csv', 'sep=;\r\nKubernetes;a\r\nTCP/IP;b\r\nZoë;c\r\n'],
  ['copied.csv', '```csv\nKubernetes\nTCP/IP\nZoë\n```\n'],
  ['sheet.csv', '"Kubernetes";;\n;;\nTCP/IP;a note;\nZoë;;\n'],
])('reads %s', (name, text) => {
  expect(words(text, name)).toEqual(['Kubernetes', 'TCP/IP', 'Zoë']);
  expect(readWords(text, name).skipped).toEqual([]);
});

test('a word that could be a heading is kept when it stands inside the list', () => {
  expect(words('alpha\nterm\nzeta', 'a.csv')).toEqual(['alpha', 'term', 'zeta']);
});

test('a plan that would overfill the dictionary is refused', () => {
  const existing = Array.from({ length: 200_000 }, (_, n) => `w${n}`);
  expect(planWords(readWords('W1', 'a.txt'), existing).changed).toHaveLength(1);
  expect(() => planWords(readWords('more', 'a.txt'), existing)).toThrow(
    expect.objectContaining({ problem: 'too-many' }),
  );
});

test('says when affix flags were dropped', () => {
  expect(readWords('1\ncolour/S', 'a.dic').ignored).toBe('affix-flags');
  expect(readWords('1\ncolour', 'a.dic').ignored).toBeUndefined();
});

test('gives the line and the reason of each skipped word', () => {
  const { skipped } = readWords(`3\n*foo\n\nNew York\n${'a'.repeat(101)}`, 'a.dic');
  expect(skipped.map(({ place, reason }) => [place, reason])).toEqual([
    [2, 'forbidden-word'],
    [4, 'word-has-space'],
    [5, 'word-too-long'],
  ]);
});

test.each([
  ['empty', '\n \n'],
  ['exclusion-list', 'OOoUserDict1\nlang: en-US\ntype: negative\n---\nteh==the'],
  ['too-many', 'a\n'.repeat(500_000)],
])('refuses a file: %s', (problem, text) => {
  expect(() => readWords(text, 'a.dic')).toThrow(expect.objectContaining({ problem }));
});

test('a word that differs only in case changes the stored one', () => {
  const plan = planWords(readWords('GitLab\nconstructor\nZoë\nCONSTRUCTOR', 'a.txt'), ['gitlab', 'Zoë']);
  expect(plan.added).toEqual(['constructor']);
  expect(plan.changed).toEqual([{ before: 'gitlab', after: 'GitLab' }]);
  expect(plan.skipped.map(({ reason }) => reason)).toEqual(['repeated', 'already-there']);
});

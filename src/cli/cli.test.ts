import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import packageJson from '../../package.json' with { type: 'json' };
import { loadEngine } from '../engine/index.ts';
import { writeBackup } from '../formats/backup.ts';
import { DEFAULT_SETTINGS } from '../protocol/settings.ts';
import { readModel } from './model.ts';
import { run } from './run.ts';
import { engine, file, folder, tidytype } from './testing/command.ts';

const jsonLines = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('clean', () => {
  it('applies the sure fixes and leaves all else as it was', async () => {
    const text = '  I will recieve\tthe  box 📦\r\n\r\nSee https://example.com/recieve and `recieve`.';
    expect(await tidytype(['clean'], text)).toEqual({ status: 0, err: '', out: text.replace('recieve', 'receive') });
  });

  it('applies an unsure fix only with --all, and check --sure does not list it', async () => {
    const load = async () => ({
      ...engine,
      check: () => [{ start: 0, end: 3, kind: 'spelling' as const, suggestions: ['cat', 'cot'], sure: false }],
    });
    expect((await tidytype(['clean'], 'cta', { load })).out).toBe('cta');
    expect((await tidytype(['clean', '--all'], 'cta', { load })).out).toBe('cat');
    expect((await tidytype(['check'], 'cta', { load })).status).toBe(1);
    expect(await tidytype(['check', '--sure'], 'cta', { load })).toEqual({ status: 0, out: '', err: '' });
  });

  it('prints several inputs in order, and never changes a file', async () => {
    const path = file('first.txt', 'I will recieve it.');
    expect((await tidytype(['clean', path, '-'], 'So will you.\n')).out).toBe('I will receive it.\nSo will you.\n');
    expect(readFileSync(path, 'utf8')).toBe('I will recieve it.');
  });

  it('strips an e-mail, and keeps a doubtful line even with --all', async () => {
    const own = 'I will recieve it.\n\nThanks,\nBo\n';
    const { out } = await tidytype(['clean', '--email', '--all'], `${own}\nAnn wrote:\n> When?\n`);
    expect(out).toBe(own.replace('recieve', 'receive'));
  });

  it('loses nothing between the pieces of a long text, and shows progress on a terminal only', async () => {
    const text = `${'I will recieve it.\r\n\r\n'.repeat(2500)}${'x'.repeat(60_000)}\nI will recieve more.`;
    const out = text.replaceAll('recieve', 'receive');
    expect(await tidytype(['clean'], text)).toEqual({ status: 0, out, err: '' });
    expect(await tidytype(['clean'], text, { isTTY: true })).toMatchObject({ out, err: expect.stringMatching(/\d+%/) });
  });

  const TEXT = 'The café’s staff will recieve it.\r\nThey said “yes”.\r\n';
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from('The caf\xe9\x92s staff will recieve it.\r\nThey said \x93yes\x94.\r\n', 'latin1')],
  ])('reads %s and prints UTF-8', async (_name, bytes) => {
    expect((await tidytype(['clean'], bytes)).out).toBe(TEXT.replace('recieve', 'receive'));
  });
});

describe('check', () => {
  it('is silent on clean text', async () => {
    expect(await tidytype(['check'], 'All is well.\n')).toEqual({ status: 0, out: '', err: '' });
  });

  it.each(['\n', '\r\n', '\r'])('gives file, line and column with the line end %j', async (lineEnd) => {
    const path = file('place.txt', `All is well.${lineEnd}📦 I will recieve it.${lineEnd}`);
    const { status, out } = await tidytype(['check', path]);
    expect(status).toBe(1);
    expect(out.replace(path, 'FILE')).toMatch(/^FILE:2:10: recieve -> receive.* \[spelling, sure\]\n$/);
  });

  it('shows each candidate’s features with --explain', async () => {
    const { out } = await tidytype(['check', '--explain'], 'I will recieve it.');
    expect(out.split('\n')[1]).toMatch(/^ {4}receive \(.+, [\d.]+%\)/);
    expect(out).toMatch(/=-?\d/);
    expect(out.split('\n')[2]).toMatch(/^ {6}score -?[\d.]+: .*general significance [+-]\d/);
  });

  it('says with --why what became of one word, wherever it stands', async () => {
    const { out } = await tidytype(['check', '--why', 'teh'], 'Open teh door.\n\n```\nteh\n```\n');
    expect(out).toMatch(/^<stdin>:1:6: teh -> the/);
    expect(out).toContain('<stdin>:4:1: teh was left alone. It is not in prose');
    expect((await tidytype(['check', '--why', 'window'], 'Open the door.')).status).toBe(2);
  });

  it('takes a dialect', async () => {
    expect((await tidytype(['check'], 'I like the colour.')).status).toBe(0);
    expect((await tidytype(['check', '--dialect', 'en_us'], 'I like the colour.')).out).toContain('colour -> color');
  });

  it('names each input that it cannot read, goes on, and exits 2', async () => {
    const paths = [join(folder, 'missing.txt'), file('a.pdf', '%PDF-1.7'), file('a.bin', '\x01\0\0\0\x02\0\0\0')];
    const { status, out, err } = await tidytype(['check', ...paths, '-'], 'I will recieve it.');
    expect(status).toBe(2);
    expect(out).toContain('<stdin>:1:8: recieve');
    const causes = ['no such file', 'a PDF file', 'a binary file'];
    expect(err.trimEnd().split('\n')).toEqual(causes.map((cause) => expect.stringContaining(cause)));
    for (const path of paths) expect(err).toContain(`tidytype: ${path}: `);
  });

  it('refuses an input past the limit', async () => {
    const megabyte = Buffer.alloc(1e6, 'a');
    const { status, err } = await tidytype(['check'], Readable.from(Array(201).fill(megabyte)));
    expect({ status, err }).toEqual({ status: 2, err: expect.stringContaining('over the limit of 200 MB') });
  });
});

describe('check --jsonl', () => {
  it('answers each line with the contract’s fields, in UTF-16 offsets', async () => {
    const input =
      '{"text":"📦 I will recieve it."}\r\n\n{"text":"","id":7}\n{"text":"I like the colour.","dialect":"en-US"}';
    const { status, out } = await tidytype(['check', '--jsonl'], input);
    expect(status).toBe(0);
    const suggestions = expect.arrayContaining(['receive']);
    expect(jsonLines(out)).toEqual([
      { findings: [{ start: 10, end: 17, kind: 'spelling', suggestions, sure: true }] },
      { findings: [] },
      { findings: [expect.objectContaining({ start: 11, end: 17 })] },
    ]);
  });

  it('passes on the context', async () => {
    const load = async () => ({
      ...engine,
      check: (_text: string, { context = '' } = {}) => [
        { start: 0, end: 1, kind: 'case' as const, suggestions: [context], sure: false },
      ],
    });
    const { out } = await tidytype(['check', '--jsonl'], '{"text":"a","context":"A title"}', { load });
    expect(jsonLines(out)[0].findings[0].suggestions).toEqual(['A title']);
  });

  it('adds the candidates with --explain', async () => {
    const { out } = await tidytype(['check', '--jsonl', '--explain'], '{"text":"I will recieve it."}');
    expect(jsonLines(out)[0].findings[0].candidates[0]).toMatchObject({ text: 'receive', features: {} });
  });

  it.each([
    ['utf8', '{"text":"é"}\n{"text":"é recieve"}\n'],
    ['utf16le', '\ufeff{"text":"é"}\r\n{"text":"é recieve"}\r\n'],
    ['utf16le', '{"text":"é"}\n{"text":"é recieve"}\n'],
  ] as const)('reads %s that arrives a byte at a time', async (encoding, text) => {
    const bytes = [...Buffer.from(text, encoding)].map((byte) => Buffer.of(byte));
    const { out } = await tidytype(['check', '--jsonl'], Readable.from(bytes));
    expect(jsonLines(out)[1].findings.at(-1)).toMatchObject({ start: 2, end: 9 });
  });

  it('answers a line before the next one is written', async () => {
    const [stdin, stdout] = [new PassThrough(), new PassThrough()];
    const done = run(['check', '--jsonl'], { stdin, stdout, stderr: new PassThrough() }, () => engine);
    stdin.write('{"text":"Fine."}\n');
    expect(String(await new Promise((resolve) => stdout.once('data', resolve)))).toBe('{"findings":[]}\n');
    stdin.end();
    expect(await done).toBe(0);
  });

  it.each([
    ['{"text": ', 'not valid JSON'],
    ['["text"]', 'one object'],
    ['null', 'one object'],
    ['{"text": 1}', '"text" must'],
    ['{"text": "", "context": {}}', '"context" must'],
    ['{"text": "", "dialect": "fr"}', 'Unknown dialect "fr"'],
  ])('stops at the malformed line %s and gives its number', async (line, cause) => {
    const { status, out, err } = await tidytype(['check', '--jsonl'], `{"text":""}\n\n${line}\n{"text":""}\n`);
    expect({ status, out }).toEqual({ status: 2, out: '{"findings":[]}\n' });
    expect(err).toMatch(/^tidytype: <stdin>: line 3: [^\n]+\n$/);
    expect(err).toContain(cause);
  });
});

describe('learning a domain', () => {
  const notes = join(folder, 'notes');
  file('notes/a.txt', 'We moved the jobs to Zorvex and keep them in a seperate queue.');
  file('notes/b.md', Buffer.from('\ufeffThe logs from Zorvex go to a seperate disk.', 'utf16le'));
  file('notes/old/c.txt', 'Ask the Zorvex team for a seperate account. They call it a blorptang.');
  file('notes/logo.png', Buffer.from('\x89PNG', 'latin1'));

  it('prints the terms in their usual case, and no habitual misspelling', async () => {
    const { status, out, err } = await tidytype(['terms', notes]);
    expect({ status, out }).toEqual({ status: 0, out: 'Zorvex\n' });
    expect(err).toMatch(/Skipped .*logo\.png: This is a binary file/);
  });

  it('takes each paragraph of a lone input for a text', async () => {
    const text = 'We like Zorvex.\r\n\r\nThey like Zorvex too.\r\n\r\nAll like Zorvex.';
    expect((await tidytype(['terms'], text)).out).toBe('Zorvex\n');
    expect((await tidytype(['terms', file('lone.txt', text)])).out).toBe('Zorvex\n');
  });

  it('learns from the prose of a page and of saved mail', async () => {
    const body = (text: string) => `Subject: Hi\nContent-Transfer-Encoding: base64\n\n${btoa(text)}\n`;
    file('mixed/a.eml', body('We like Zorvex.'));
    file('mixed/b.eml', body('They like Zorvex too.'));
    file('mixed/c.html', '<p>We all like Zorvex a lot.</p>');
    expect((await tidytype(['terms', join(folder, 'mixed')])).out).toBe('Zorvex\n');
  });

  it('fixes a term’s misspelling with --learn', async () => {
    const text = 'We run the jobs on zorvx now.';
    expect((await tidytype(['clean', '--all'], text)).out).not.toContain('Zorvex');
    expect((await tidytype(['clean', '--all', '--learn', notes], text)).out).toBe('We run the jobs on Zorvex now.');
  });

  it('refuses a folder with no text', async () => {
    const { status, err } = await tidytype(['terms', dirname(file('empty/.hidden', 'text'))]);
    expect({ status, err }).toEqual({ status: 2, err: expect.stringContaining('no text files') });
  });
});

describe('--profile', () => {
  const backup = writeBackup({
    settings: DEFAULT_SETTINGS,
    words: ['pakage'],
    abbreviations: [{ short: 'qbr', expansion: 'quarterly review', site: '', source: 'own', mode: 'suggest' }],
    history: [],
    lookups: [],
    sites: [],
  });

  it('knows the user’s words and abbreviations', async () => {
    const args = ['clean', '--all', '--profile', file('backup.json', backup)];
    expect((await tidytype(args, 'The pakage is for the qbr.')).out).toBe('The pakage is for the quarterly review.');
  });

  it.each([
    ['{"a": 1}', 'not a TidyType backup'],
    [backup.replace('"version":1', '"version":99'), 'newer TidyType'],
  ])('refuses a file that is no backup of ours (%#)', async (content, cause) => {
    const result = await tidytype(['clean', '--profile', file('bad.json', content)], 'Text.');
    expect(result).toEqual({ status: 2, out: '', err: expect.stringContaining(cause) });
  });
});

describe('the command line', () => {
  it('prints help and the version', async () => {
    expect(await tidytype(['clean', '--help'])).toMatchObject({ status: 0, out: expect.stringContaining('Usage:') });
    expect(await tidytype(['--version'])).toEqual({ status: 0, out: `${packageJson.version}\n`, err: '' });
  });

  it.each([
    [[], 'Name a command'],
    [['constructor'], 'Unknown command "constructor"'],
    [['clean', '--fast'], '--fast'],
    [['clean', '--jsonl'], '--jsonl is not an option of "clean"'],
    [['clean', '--learn'], '--learn'],
    [['clean', '--encoding', 'klingon'], 'Unknown encoding "klingon"'],
    [['clean', '--as', 'pdf'], '--as takes one of text, markdown'],
    [['check', '--jobs', '0'], '--jobs takes'],
    [['clean', '--write'], '--write needs a file'],
    [['clean', '--write', '--email', 'a.eml'], '--email cannot be used with --write'],
    [['clean', '--dialect', 'fr'], 'Unknown dialect'],
    [['clean', '--profile', '-'], 'Standard input can be read only once'],
  ])('refuses %j', async (args, cause) => {
    expect(await tidytype(args)).toEqual({ status: 2, out: '', err: expect.stringContaining(cause) });
  });

  it('names the remedy for missing language data', async () => {
    const { status, err } = await tidytype(['clean'], 'Text.', { load: () => readModel(folder).then(loadEngine) });
    expect({ status, err }).toEqual({ status: 2, err: expect.stringContaining('Reinstall TidyType') });
  });
});

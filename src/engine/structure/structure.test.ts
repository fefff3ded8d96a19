import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { passagesOf } from '../text/passages.ts';
import { FORMATS, type Format } from '../types.ts';
import { fencedSpans, formatOf, LONGEST_PASSAGE, splitPassages } from './index.ts';
import { Outline } from './outline.ts';

/** What the engine reads: the words, `§` for each stand-in, `/` between sentences, and `~` before a fragment. */
function read(text: string, format?: Format): string {
  return [...passagesOf(text, format)]
    .flat()
    .map(({ tokens, opening }) => {
      const words = tokens
        .filter(({ type }) => type !== 'mark')
        .map(({ type, text }) => (type === 'verbatim' ? '§' : text));
      return words.length === 0 ? '' : `${opening === 'fragment' ? '~' : ''}${words.join(' ')}`;
    })
    .filter(Boolean)
    .join(' / ');
}

const lines = (block: string): string[] => block.trim().split(/\n\s*/);

describe('a line that is not prose', () => {
  it.each(
    lines(String.raw`
      sudo apt install htop
      git commit -m "mend the thing that was in the way"
      git switch main # go back to where it was
      npm i
      npm run build && npm test
      docker compose up
      kubectl get pods -n staging
      cd projects
      ls -la | grep conf
      cat notes.txt
      make clean
      go build
      go test ./...
      find . -name "*.log" -delete
      echo "hello to the world" > out.txt
      export EDITOR=vim
      source venv/bin/activate
      brew install wget
      cargo add serde
      python -m venv env
      python manage.py migrate
      tar xzf site.tar.gz
      curl https://example.org/health
      ping localhost
      kill -9 4242
      mytool sync --force
      ./configure --prefix /opt
      $ whatever it is
      >>> print it
      LANG=C sort names
      max_size = 10
      name = my app
      log level = debug
      [database]
      "strict": true,
      port: 8080
      image: nginx
      From: ada okoro <ada@example.org>
      delta$ pick it
      Signed-off-by: Ada Okoro <ada@example.org>
      h1 { font-size: 2em }
      .btn:hover { color: teal; }
      const total = price * count;
      let x = 5
      def greet(name):
      import numpy as np
      from os import path
      import { a } from './a.ts';
      if (ready) {
      for item in items:
      console.log("it is not what you think")
      return a + b;
      SELECT id FROM users WHERE age > 3
      select * from orders
      #include <stdio.h>
      at render (app.js:10:5)
      TypeError: x is not a function
      2031-04-02 10:15:00 ERROR conn refused
      [guide]: https://example.org/guide "The guide"
      iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk
      - npm install left-pad
    `),
  )('%s', (line) => expect(read(line)).toBe(''));

  it.each([
    ['a fence', '```js\nteh\n\nteh\n```'],
    ['a fence of tildes', '~~~\nteh\n```\nteh\n~~~'],
    ['a fence inside a longer one', '````\n```\nteh\n```\n````'],
    ['a fence in a list', '- ```\n  teh\n\n  teh\n  ```'],
    ['a fence that its quote ends', '> ```\n> teh'],
    ['a fence as in a chat', '```teh one\nteh two```'],
    ['indented code', '    teh code\n\n\tmore of teh'],
    ['a script', '<script>\nteh\n\nteh\n</script>'],
    ['a listing in HTML', '<div><pre><code>teh\n\nteh\n</code></pre></div>'],
    ['a comment', '<!-- teh\n\nteh -->'],
    ['a formula', '$$\nab cd\n$$'],
    ['an environment', '\\begin{align*}\nab\n\ncd\n\\end{align*}'],
    ['code on a forum', '[code]\nteh\n\nteh\n[/code]'],
    ['code in Jira', '{code:java}\nteh\n{code}'],
    ['a key', '-----BEGIN PUBLIC KEY-----\nteh\n-----END PUBLIC KEY-----'],
    ['YAML', 'server:\n  name: my app\n  tags:\n    - web\n    - blue green'],
    ['a command of two lines', 'docker run \\\n  some image'],
    ['a Dockerfile', 'FROM node:20\nRUN npm ci\nUSER appuser'],
    ['a function', 'def f(x):\n  if x:\n    pass\n  return x'],
    ['the short end of Base64', `${'QUJD'.repeat(16)}\nteha`],
  ])('%s', (_, block) => {
    for (const lineEnd of ['\n', '\r\n', '\r'])
      expect(read(`Before.\n\n${block}\n\nAfter.`.replaceAll('\n', lineEnd))).toBe('Before / After');
  });

  it('front matter, at the start alone', () => {
    expect(read('---\ntitle: what it is and was\n---\nBody.')).toBe('Body');
    expect(read('---\nA rule, not settings.\n---')).toBe('A rule not settings');
  });

  it('all that follows a fence that is still open', () => expect(read('Before.\n```\nteh\n\nteh')).toBe('Before'));
});

describe('a line that is prose', () => {
  it.each(
    lines(`
      make sure that the door is shut
      make dinner tonight
      find out what it costs
      find the file in ~/notes and send it to me
      cat food is on the list
      go home
      go get some rest
      top marks again
      open 9-5 daily
      kill two birds with one stone
      more info at example.org
      watch youtube.com tonight
      note: bring the keys
      note: urgent
      todo: call plumber
      john: are you coming
      ann: nice cake
      Name: Ada
      import duties went up again
      let me know
      let it be = fine by me and you
      if you can:
      select one from the list;
      return tickets cost more
      thanks (again)
      love you = true story of my life
      python is my favourite
      at home by 10:30
      happy birthday ;)
    `),
  )('%s', (line) => expect(read(line)).toMatch(new RegExp(`^${/^\w+/.exec(line)![0]} `)));

  it.each([
    ['\tThe essay starts with a tab', 'The essay starts with a tab'],
    ['- One item.\n\n    It goes on here.', 'One item / It goes on here'],
    ['Use ``` to open a block.\n\nIt goes on.', 'Use § to open a block / It goes on'],
    ['<script> tags are refused.\n\nIt goes on.', '§ tags are refused / It goes on'],
    ['git is hard to learn', '§ is hard to learn'],
    ['/remind me to call', '§ me to call'],
    ['The ` key and the ~ key', 'The key and the key'],
    ["It is `quoted' here", 'It is quoted here'],
    ['It costs $5 or $6, not 10$.', 'It costs 5 or 6 not 10'],
    ['We have 5 * 3 and 2 < 3 > 1', 'We have 5 3 and 2 3 1'],
    ['It is 50% off [my emphasis]', 'It is 50 off my emphasis'],
  ])('%j', (text, seen) => expect(read(text)).toBe(seen));
});

describe('markup in a sentence', () => {
  it.each([
    ['Run `teh x. Y` or ``a ` b`` now', 'Run § or § now'],
    ['Two `Vec`s and `it`’s type', 'Two § and § type'],
    ['Then run `git chekc', 'Then run §'],
    ['It is _very_ **bold**, *a b* ~~old~~ __importnt__', 'It is very bold a b old importnt'],
    ['Call __init__ on _id and a_b_c in src/**/*.ts', 'Call § on § and § in §'],
    ['**R**apid <u>s</u>hift “[t]he” [s]he walk[ed]', '§ § § § §'],
    ['The recom-\n  mendations came', 'The § came'],
    ['See [the guide](http://a.b/c_(d) "Teh") and ![a cat](c.png)', 'See the guide and a cat'],
    ['See [the guide][lbl] or [lbl].[^nte] Then [@smth; @jnes]', 'See the guide or § / Then §'],
    ['[lodash](x) is small', '~lodash is small'],
    ['See https://a.example/_x_/[y] now', 'See § now'],
    ['A <a class="btn london">link</a>, <code>teh</code>, <your name> and caf&eacute;', 'A link § § and §'],
    ['<we had never seen the sea before that day, or a ship>', '§ had never seen the sea before that day or a ship'],
    ['[b]Read[/b] [url=x]this[/url] [img]teh[/img] [i]now[/i]', 'Read this § now'],
    ["See [[Teh page|it]], '''bold''' and {color:red}red{color}", 'See § bold and red'],
    ['Hi {{ frst }}, {lst nme}, ${amt}, <%= usr %> and *|FNAME|*', 'Hi § § § § and §'],
    ['{% if vip %}welcome{% endif %}', '~welcome'],
    ['Got %s, %1$d, %(nme)s, %.2f and %USR%', 'Got § § § § and §'],
    ['If $ab = ba$ or \\(x y\\), see \\cite{smth} and \\emph{this}', 'If § or § see § and this'],
    ["Ask bo.o'neil@example.org", 'Ask §'],
    ['Use [ajv](https://a.example/ajv) for *i* and _j_', 'Use § for § and §'],
    ['Nice :smile: xD', 'Nice § §'],
    ['The key aB3dE5fG7hJ9kL1mN3pQ/teh+x fits', 'The key § fits'],
  ])('%j', (text, seen) => expect(read(text)).toBe(seen));
});

describe('where a capital is needed', () => {
  it.each([
    ['we left. they stayed! so?', 'we left / they stayed / so'],
    ['fix: stop it\nfeat(api)!: add it', '~stop it / ~add it'],
    [
      '- milk\n- [x] eggs\n1. we went home.\nii. lift it\na) shut it',
      '~milk / ~eggs / we went home / ~lift it / ~shut it',
    ],
    ['## getting started\nit works', '~getting started / it works'],
    [
      '| name | what it does |\n|---|---|\n|a|runs it. then stops|',
      '~name / ~what it does / ~a / ~runs it / then stops',
    ],
    ['> we said\n> so', 'we said so'],
    ['Cut 12 in. of it, e.g. by E. coli... well (ten!) no', 'Cut 12 in of it § by E coli well ten no'],
    ['It is approx.\nten', 'It is approx ten'],
    ['They use Yahoo! for mail', 'They use Yahoo / ~for mail'],
    ['If you run\n\n    make all\n\nthen it fails', 'If you run / ~then it fails'],
    ['**preact** is small. _it is so_', '~preact is small / it is so'],
    ['- _cache_: keeps it. It helps.', '~cache keeps it / It helps'],
    ['We went to the\nHague', 'We went to the Hague'],
    ['marky\n=====\nit is small. (see below)', '~marky / it is small / ~see below'],
    ['... and so on', '~and so on'],
  ])('%j', (text, seen) => expect(read(text)).toBe(seen));
});

describe('files', () => {
  it.each<[Format, string, string]>([
    [
      'markdown',
      'Text.\n\n    This is the code.\n\n- Item.\n\n    This is the item.',
      'Text / Item / This is the item',
    ],
    [
      'html',
      `<!doctype html><title>my page</title><style>a{}</style><p class='a > b'>it is <b>so</b>\n\tnice.<br>next<td>a cell.<script>if (a<b) "</p>"</script><!-- x > y -->`,
      '~my page / it is so nice / ~next / ~a cell',
    ],
    ['html', '<p>Pay $x <a title="y$ london">now</a> &amp; <code>a <b>b</b></code>.', 'Pay § now § §'],
    ['html', `<p>One <a href="${'x '.repeat(900)}">two</a>`, '~One / ~two'],
    ['csv', 'note,first name\n"late, ""very""\nlate",london\r\n=SUM(a, b),it came', '~late very late / ~it came'],
    ['csv', 'a;b\none, two;x', '~one two'],
    ['tsv', 'a\tb\n5" nails, long\t"odd one\nx\ty', '~5 nails long / ~odd one'],
    [
      'subtitles',
      '1\n00:00:01,000 --> 00:00:02,000\nWe went\n<i>to town</i>\n\n2\n00:00:03,000 --> 00:00:04,000\nand back.',
      '~We went to town / ~and back',
    ],
    [
      'subtitles',
      'WEBVTT\n\nNOTE a note\n\nintro\n00:01.000 --> 00:02.000 align:start\n<v Bo Li>so <00:01.500>it is',
      '~§ it is',
    ],
    [
      'tex',
      '\\usepackage{x}\nteh\n\\begin{document}\n\\section{an aim}\\label{s}\nWe see~\\ref{a b} 5\\% of na\\"ive % teh\nruns $a b$\n\\[ x y \\]\nwhere it holds.\n\\begin{verbatim}\nteh\n\nteh\n\\end{verbatim}\n\\end{document}\nteh',
      '~an aim / ~We see § § of § / ~runs § / ~where it holds',
    ],
  ])('%s %#', (format, text, seen) => expect(read(text, format)).toBe(seen));

  it('are told by their name, or else by their first lines', () => {
    expect(['a.MD', 'a.htm', 'a.vtt', 'a.md.bak'].map((name) => formatOf('', name))).toEqual([
      'markdown',
      'html',
      'subtitles',
      'text',
    ]);
    expect(['<!DOCTYPE html>', '% a\n\\documentclass{a}', 'Hello <html>'].map((text) => formatOf(text))).toEqual([
      'html',
      'tex',
      'text',
    ]);
  });
});

it('gives the spans of fenced code', () => {
  const text = 'a\n~~~\nb\n\n~~~\nc <pre>\n```\nd';
  expect(fencedSpans(text).map(({ start, end }) => text.slice(start, end))).toEqual(['~~~\nb\n\n~~~', '```\nd']);
});

describe('passages', () => {
  const part = fc.oneof(
    {
      weight: 12,
      arbitrary: fc.constantFrom('the ', 'We ', 'git ', 'name', 'e.g. ', '. ', ' ', '\n', '\n', '\n\n', '\r\n', '    '),
    },
    {
      weight: 12,
      arbitrary: fc.constantFrom(
        ...'` ``` ~~~ - > # | : = , " * _ $ $$ % \\ [ ] ( ) { } ; --- --> <pre> </pre> <p> <b> fix:'.split(' '),
      ),
    },
    {
      weight: 2,
      arbitrary: fc.constantFrom(
        '- ',
        ': ',
        ' = ',
        '1. ',
        '\n===\n',
        '\t',
        '0:1 --> 0:2\n',
        'a line that is long enough to have been wrapped by a program\n',
      ),
    },
    {
      weight: 1,
      arbitrary: fc.constantFrom('and so it went on '.repeat(40), 'It ended. So '.repeat(50), 'x'.repeat(1100)),
    },
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const texts = fc.array(part, { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));

  it('are short, in order, and read alone as they do in their text', () => {
    const seen = (text: string, format: Parameters<typeof passagesOf>[1], offset = 0) =>
      [...passagesOf(text, format)].map((sentences) =>
        sentences.map(({ tokens, opening, isItem }) => [
          opening,
          isItem,
          ...tokens.map(({ start, type, text }) => `${offset + start} ${type} ${text}`),
        ]),
      );
    const property = fc.property(
      texts,
      fc.constantFrom('text' as const, 'text' as const, ...FORMATS),
      (text, format) => {
        const passages = [...splitPassages(text, format)];
        const bounds = [0, ...passages.flatMap(({ start, end }) => [start, end]), text.length];
        expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
        expect(passages.filter(({ start, end }) => end - start > LONGEST_PASSAGE)).toEqual([]);
        expect(passages.flatMap(({ start, end, format }) => seen(text.slice(start, end), format, start))).toEqual(
          seen(text, format),
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('are the same after any edits as when read afresh', () => {
    const line = fc.oneof(
      fc.constantFrom('We left.', 'We left.', '', '- it', 'name: my app', 'a = 1', '```', '---', 'so it'),
      texts,
    );
    const someLines = fc.array(line, { maxLength: 12, size: 'max' }).map((parts) => parts.join('\n'));
    const edit = fc.tuple(fc.nat(), fc.nat(8), fc.oneof(part, part, someLines));
    const property = fc.property(someLines, fc.array(edit, { maxLength: 5 }), (first, edits) => {
      const outline = new Outline();
      let text = '';
      for (const [at, removed, inserted] of [[0, 0, first] as const, ...edits]) {
        const start = at % (text.length + 1);
        text = text.slice(0, start) + inserted + text.slice(start + removed);
        outline.update(text, start, start + inserted.length);
        expect(outline.passages()).toEqual([...splitPassages(text)]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it('of a long paragraph end at its sentences, and mostly stay after an edit', () => {
    const text = Array.from({ length: 400 }, (_, at) => `We counted ${at * 7919} in all.`).join(' ');
    const cut = (whole: string) => [...splitPassages(whole)].map(({ start, end }) => whole.slice(start, end));
    const before = cut(text);
    expect(before.join(' ')).toBe(text);
    expect(before.filter((passage) => !/^We .*\.$/.test(passage))).toEqual([]);
    expect(cut(`It began. ${text}`).filter((passage) => !before.includes(passage)).length).toBeLessThan(3);
  });

  it('of one endless sentence need no capital after the first', () => {
    const openings = [...passagesOf('and so it went on '.repeat(300))].flat().map(({ opening }) => opening);
    expect(openings.lastIndexOf('sentence')).toBe(0);
    expect(openings.length).toBeGreaterThan(4);
  });
});

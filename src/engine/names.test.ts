import { describe, expect, it } from 'vitest';
import { engine, fixes, leavesAlone } from './testing.ts';

const sureFixes = (text) => engine.check(text).filter(({ sure }) => sure);

describe('a given name that no dictionary has', () => {
  leavesAlone(
    'Noor said that the report is ready.',
    'Tunde will send the notes tomorrow.',
    'Pawel is out of the office today.',
    'I asked Shaunak about the report.',
    'Thanks to Mihir for the review.',
  );
});

describe("a given name that is nearly someone else's", () => {
  leavesAlone('I asked Petr about the report.', 'We met with Michal on Monday.', 'Thanks to Daniil for the review.');
  it('is offered the name that the passage has', () =>
    expect(engine.check('We asked Peter first, and Peter agreed. Then we sent Petr the form.')).toMatchObject([
      { suggestions: expect.arrayContaining(['Peter']), sure: false },
    ]));
});

describe('a signature', () => {
  leavesAlone('I will send it today.\n\nThanks,\nBo', 'See you soon.\n\nBest wishes,\r\n  Sudhanshu');
  fixes(['Hello all,\nThnaks', 'Hello all,\nThanks']);
  it('is never respelt without asking, however near it is to a word', () => {
    expect(sureFixes('Peopel are here.')).toHaveLength(1);
    expect(sureFixes('I will send it today.\n\nThanks,\nPeopel')).toEqual([]);
  });
});

describe('a slip that happens to be a given name', () => {
  fixes(
    ['Somone left a bag here.', 'Someone left a bag here.'],
    ['Truely, it was the best day.', 'Truly, it was the best day.'],
    ['I think somone left a bag here.', 'I think someone left a bag here.'],
  );
});

describe('a misspelt famous name', () => {
  fixes(
    ['We sailed around the Carribean last year.', 'We sailed around the Caribbean last year.'],
    ['He moved to the Phillipines in May.', 'He moved to the Philippines in May.'],
    ['We talked about Agrentina for an hour.', 'We talked about Argentina for an hour.'],
    ['We landed at Heathrwo at noon.', 'We landed at Heathrow at noon.'],
  );
  it('is never respelt without asking', () => expect(sureFixes('We talked about Agrentina for an hour.')).toEqual([]));
});

describe('a misspelt famous name that a list of names has too', () => {
  fixes(
    ['She grew up in Massachusets and stayed.', 'She grew up in Massachusetts and stayed.'],
    ['They flew to Isreal last spring.', 'They flew to Israel last spring.'],
    ['The ship sailed to Antartica in June.', 'The ship sailed to Antarctica in June.'],
    ['My uncle retired to Flordia last year.', 'My uncle retired to Florida last year.'],
    ['We flew to Los Angelos.', 'We flew to Los Angeles.'],
  );
  leavesAlone('We met Angelos at the station.', 'It is an example of pre-Columbian art.');
});

describe('the name of a program', () => {
  it.each(['https://example.org/libary/start', 'https://ci.libary.example/', '`libary`'])(
    'is never respelt without asking beside %s',
    (code) => {
      expect(sureFixes('We use the libary for the site, as the guide says.')).toHaveLength(1);
      expect(sureFixes(`We use the libary for the site, as ${code} says.`)).toEqual([]);
    },
  );
  leavesAlone(
    'You can run hostid to see the number.',
    'Edit the file with vigr and save it.',
    'We traced the call with strace and valgrind.',
  );
});

describe('a name in lower case that is like no other word', () => {
  const offered = (text) => engine.check(text).find(({ start }) => start === text.indexOf('ndaluxma'))?.suggestions;
  it('is offered its capital where the writer types none', () =>
    expect(offered('we drove to ndaluxma and back')?.[0]).toBe('Ndaluxma'));
});

it('offers the name that the passage has before a famous one', () =>
  expect(engine.check('We bought it from Torontu Motors. Sadly Toronta Motors has closed.').at(-1).suggestions[0]).toBe(
    'Torontu',
  ));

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

describe('the name of a program', () => {
  leavesAlone(
    'You can run hostid to see the number.',
    'Edit the file with vigr and save it.',
    'We traced the call with strace and valgrind.',
  );
});

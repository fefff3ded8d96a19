import { describe, expect, it } from 'vitest';
import { engine, fixed, fixes, leavesAlone } from './testing.ts';

const underlined = (text) => engine.check(text).map(({ start, end }) => text.slice(start, end));

describe('letters around a slash', () => {
  leavesAlone('The price is n/a for now.', 'Send it c/o the museum.', 'The wind was 12 m/s, so we ran an a/b test.');
  fixes(['We left w/o the keys.', 'We left without the keys.']);
});

describe('labels and variables', () => {
  leavesAlone(
    'Both (vi) and (xi) were struck out.',
    'It is on page xiv of the preface.',
    'We need n+1 chairs and r=2 tables.',
    'The patch got an r+ from the team.',
  );
  fixes(['The reign of Henry viii was long.', 'The reign of Henry VIII was long.']);
  it('never cases a numeral like a name', () =>
    expect(engine.check('The reign of Henry viii was long.')[0].suggestions).toEqual(['VIII']));
});

describe("the rest of a line that opens with a chat's command", () => {
  leavesAlone('/giphy happy friday', '/lgtm\n/topic plans for london');
  it.each(['/label enhancment', '/me is realy tired'])('is checked, but not changed without asking: %j', (text) =>
    expect(engine.check(text).map(({ kind, sure }) => [kind, sure])).toEqual([['spelling', false]]),
  );
  it('ends with the line', () =>
    expect(engine.check('/assign me\nI will fix it on friday.')).toMatchObject([
      { suggestions: ['Friday'], sure: true },
    ]));
});

describe('a word in three parts', () => {
  fixes(
    ['Now a days nobody writes letters.', 'Nowadays nobody writes letters.'],
    ['There is no doubt what so ever.', 'There is no doubt whatsoever.'],
  );
  leavesAlone('We went to get her coat.');
  it('is a slip of spacing', () =>
    expect(engine.check('It was never the less a success.')).toMatchObject([{ kind: 'spacing', sure: false }]));
});

describe('a full stop that ends no sentence', () => {
  leavesAlone(
    'She has a B.Eng. and an M.Phil. from Leeds.',
    '"...and then the lights went out," he said.',
    'It ends there. [...and so on to the last page.]',
  );
  fixes(['We left early. and then it rained.', 'We left early. And then it rained.']);
});

describe('a word that its writer clipped', () => {
  leavesAlone('They flew to Tampa, Fla. and drove north.');
  it.each([
    'The temp. was too high for the test.',
    'We meet on Wed. and again on Friday.',
    'It opens in Mar. and closes in June.',
    'She voted for Prop. one last year.',
  ])('gets no sure capital after it in %j', (text) =>
    expect(engine.check(text).filter(({ sure }) => sure)).toEqual([]),
  );
  it('is not mistaken for an everyday word at the end of a sentence', () =>
    expect(engine.check('We went home. then we ate.')).toMatchObject([{ suggestions: ['Then'], sure: true }]));
});

describe('an idiom with an odd word', () => {
  leavesAlone(
    'They were told to toe the line.',
    'She pored over the maps all night.',
    'Read the man page first.',
    'It was a piece of cake.',
  );
});

describe('the small words of a name', () => {
  leavesAlone('We met Anna van der Berg there.', 'It was painted by Jan ter Horst.');
  fixes(['Where is da money?', 'Where is the money?']);
});

describe('an apostrophe that is there on purpose', () => {
  leavesAlone("I am cc'ing the whole team.", "They say 'tis better to give.", "It was a good ol' party.");
  fixes(["We are go'ing home now.", 'We are going home now.']);
});

describe('old verse', () => {
  leavesAlone('Whither thou goest, I will go.', 'The Lord leadeth thee, and thy cup runneth over.');
  it('takes one old form alone for a slip', () => expect(underlined('I think thy are coming later.')).toEqual(['thy']));
});

describe('words that are written both apart and as one', () => {
  leavesAlone(
    'I go there once in a while.',
    'It took a while to load.',
    "We don't go there anymore.",
    "We don't go there any more.",
    'We should meet sometime.',
    'I do it every day.',
    'I work out daily.',
    'Is there any one of these that you prefer?',
    'That is all right with me.',
    'With in-laws like these, we never rest.',
  );
  fixes(
    ['It may take sometime to load.', 'It may take some time to load.'],
    ['It is part of our every day life.', 'It is part of our everyday life.'],
    ['Is there any one at home?', 'Is there anyone at home?'],
    ['That was a hard work out.', 'That was a hard workout.'],
  );
});

describe("today's everyday words", () => {
  leavesAlone(
    'My bandmates made a mixtape.',
    'Type the passcode to see the dashcam video.',
    'We drank prosecco and talked about gaslighting.',
    'Add garam masala and a spoon of creme fraiche.',
  );
  fixes(['Type your passcdoe first.', 'Type your passcode first.']);
});

it('offers the commoner of two spellings of a name, and never the rarer', () => {
  const text =
    'We stayed in Thrandlemoor for a week. I liked Thrandlemoor a lot. I would go back to Thrandelmoor any day.';
  expect(fixed(text)).toBe(text.replace('Thrandelmoor', 'Thrandlemoor'));
});

describe('a rare word that the reader lacks', () => {
  leavesAlone('The third tertile had the best scores.', 'He told her about his married life.');
});

describe('a verb and its particle', () => {
  leavesAlone(
    'After that the request will time out.',
    'The page is called Basic Setup.',
    'You do not need any setup for it.',
  );
  fixes(
    ['I will with out a doubt be there.', 'I will without a doubt be there.'],
    ['Run the script to setup the tools.', 'Run the script to set up the tools.'],
  );
});

it('does not join the two words of a name that lacks its capitals', () => {
  expect(engine.check('We watched the super bowl at home.').filter(({ kind }) => kind === 'spacing')).toEqual([]);
});

describe('a word that is repeated on purpose', () => {
  leavesAlone(
    'It was something something about taxes.',
    'Oh my poor poor knees.',
    'She is a dear dear friend with an old old car.',
    'We need cups, plates, etc etc.',
    'That was sweet sweet revenge.',
  );
});

describe('second spellings and software words', () => {
  leavesAlone(
    'The cancelation came too late.',
    'Eg, an apple will do.',
    'It throws when the string is unparseable.',
    'Most bundlers can write a sourcemap.',
    'We memoize the comparator for both dialogs.',
  );
  it.each(['The course focusses on grammar.', 'It throws when the value is falsey.'])(
    'changes nothing in %j without asking',
    (text) => expect(engine.check(text).filter(({ sure }) => sure)).toEqual([]),
  );
});

describe('a letter that may be a variable', () => {
  it('is never given a capital without asking', () => {
    const findings = engine.check('if it is less, then item b will come first');
    expect(findings.filter(({ sure }) => sure).map(({ suggestions }) => suggestions[0])).toEqual(['If']);
  });
  it('ends a list of letters', () => expect(underlined('The flags are c, d, i.')).toEqual([]));
});

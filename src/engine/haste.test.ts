import { describe, expect, it } from 'vitest';
import { engine, fixes, leavesAlone } from './testing.ts';

/** The letters' fixes alone: such a text gets capitals too. */
const respelt = (text) =>
  engine
    .check(text)
    .filter(({ kind }) => kind !== 'case')
    .map(({ suggestions }) => suggestions[0].toLowerCase());

describe('a short slip among no capitals', () => {
  it.each([
    ['we left it on tge table last night', 'the'],
    ['can you send me tge', 'the'],
    ['she said it wss too late for that', 'was'],
    ['we talked for an hour anf then went home', 'and'],
  ])('is respelt, and not taken for an acronym, in %j', (text, meant) => expect(respelt(text)).toEqual([meant]));
  it.each(['we flew to oslo with klm', 'she works for the bbc in leeds'])('is not seen in %j', (text) =>
    expect(respelt(text)).toEqual([]),
  );
});

describe("a name's lost possessive", () => {
  fixes(
    ['We read about Blairs decision to leave.', "We read about Blair's decision to leave."],
    ['That was Clintons first speech there.', "That was Clinton's first speech there."],
  );
  it('is found among no capitals', () =>
    expect(respelt('i dont think blairs decision was right')).toEqual(["don't", "blair's"]));
  leavesAlone('The Parkers are coming for dinner.', 'We sailed to the Andamans in May.');
});

describe('the plural of a term', () => {
  leavesAlone('Both allocators use the same intrinsics.', 'We missed two SLOs last month.');
});

describe('a slip in a name that the passage has', () => {
  fixes([
    'Max Levchin spoke first. After lunch, Levchon took questions.',
    'Max Levchin spoke first. After lunch, Levchin took questions.',
  ]);
  it('is never fixed without asking', () =>
    expect(engine.check('Max Levchin spoke first. After lunch, Levchon took questions.')[0].sure).toBe(false));
  leavesAlone('We met Daniel and his sister Daniela at the station.');
});

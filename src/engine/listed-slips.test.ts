import { describe, expect, it } from 'vitest';
import { engine, fixes, leavesAlone } from './testing.ts';

describe('a misspelling that a list of rare words has', () => {
  fixes(
    ['The word is brocoli.', 'The word is broccoli.'],
    ['The report is about agregation.', 'The report is about aggregation.'],
    ['Her talk was about the seige.', 'Her talk was about the siege.'],
    ['He drew a cameleon.', 'He drew a chameleon.'],
    ['We talked about carisma.', 'We talked about charisma.'],
  );
  it('is never fixed without asking', () => expect(engine.check('The word is brocoli.')[0].sure).toBe(false));
  leavesAlone('The patient had a meningocele at birth.', 'The soil is a podzol with much iron.');
  it('is left alone if the page has it too', () =>
    expect(engine.check('The word is brocoli.', { context: 'Old spellings: brocoli' })).toEqual([]));
});

describe('a misspelling that looks like a word with an affix', () => {
  fixes(
    ['See the refence manual.', 'See the reference manual.'],
    ['The bars prepresent the totals.', 'The bars represent the totals.'],
    ['The problem is reduceable to this one.', 'The problem is reducible to this one.'],
  );
  leavesAlone('The logs are greppable.', 'We prefetch the images.', 'His shirt was unbuttonable.');
});

describe("a term with a verb's ending", () => {
  leavesAlone('I was chmoding files all day.', 'The app was dockerized last year.');
});

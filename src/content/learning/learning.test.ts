import { describe, expect, it } from 'vitest';
import { type Feedback, LIMITS } from '../../protocol/index.ts';
import { changeBetween } from '../text/change.ts';
import { FinishedText } from './finished-text.ts';
import { UndoWatch } from './undo-watch.ts';

function field() {
  const finished = new FinishedText();
  let text = '';
  return {
    becomes(next: string, byUser = true) {
      finished.edit(changeBetween(text, next), byUser);
      text = next;
    },
    take: () => finished.take(text).map((part) => part.text),
  };
}

describe('FinishedText', () => {
  it("hands over the user's words once, with their corrections, and none of the page's", () => {
    const { becomes, take } = field();
    becomes('Quoted words.', false);
    becomes('My pakage. Quoted words.');
    becomes('My package. Quoted words.', false);
    expect(take()).toEqual(['My package.']);
    expect(take()).toEqual([]);
    becomes('My packages. Quoted words.');
    becomes('My packages. Quoted words. More');
    expect(take()).toEqual(['More']);
  });

  it('cuts a long text between words, into parts that fit a request', () => {
    const { becomes, take } = field();
    const text = 'seven words '.repeat(20_000).trim();
    becomes(text);
    const parts = take();
    expect(parts.join('')).toBe(text);
    expect(parts.slice(0, -1).map((part) => part.length <= LIMITS.requestLength && part.endsWith(' '))).toEqual([
      true,
      true,
    ]);
  });
});

describe('UndoWatch', () => {
  const feedback: Feedback = { typed: 'pakage', replacement: 'package', kind: 'spelling', outcome: 'accepted' };
  function outcomes(...texts: string[]): string[] {
    const watch = new UndoWatch();
    watch.add(2, feedback);
    const states = ['A package', ...texts];
    return texts.flatMap((text, at) => watch.edit(changeBetween(states[at], text), text)).map(({ outcome }) => outcome);
  }

  it('notices an undo after other edits, once', () => {
    expect(outcomes('A big package', 'A big pakage', 'A big package', 'A big pakage')).toEqual(['undone']);
  });

  it('takes neither deleting the word nor the same slip elsewhere for an undo', () => {
    expect(outcomes('A package pakage', 'A pakage')).toEqual([]);
  });
});

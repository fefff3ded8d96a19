import { describe, expect, it } from 'vitest';
import { engine, fixed } from './testing.ts';

describe('right text that looks like a slip', () => {
  it.each([
    'This is the bug exposed by removing the fallback to the old type.',
    'If you are looking for a good workout, the trail follows the creek.',
    'Allow three business days for your account setup.',
    'It takes a unary function and a unimodal curve.',
    'It is an array of 8-bit signed integers in the platform byte order.',
    'The result of `add` is kept in sum1 until the loop ends.',
    'The hills rise to 213 m in the west.',
    'See doi:10.1000/182 or urn:isbn:0451450523 for more.',
  ])('is left alone: %j', (text) => expect(engine.check(text)).toEqual([]));

  it('gets no capital without asking after a title that ends in a mark', () => {
    expect(engine.check('We think that Oliver! is a fine musical.').filter(({ sure }) => sure)).toEqual([]);
    expect(engine.check('What a day! the train was late again.')).toMatchObject([{ suggestions: ['The'], sure: true }]);
  });
});

it.each([
  ['Please backup your files first.', 'Please back up your files first.'],
  ['It is the way to setup a printer.', 'It is the way to set up a printer.'],
  ['It is a unimplemented feature.', 'It is an unimplemented feature.'],
  ['It is a unaudited account.', 'It is an unaudited account.'],
  ['It is an unimodal curve.', 'It is a unimodal curve.'],
  ['She went with a another friend.', 'She went with another friend.'],
  ['The committee will reconvene l8r.', 'The committee will reconvene later.'],
  ['An another case came up.', 'Another case came up.'],
])('still fixes the slip in %j', (typed, meant) => expect(fixed(typed)).toBe(meant));

/** A letter or two and a number, in a text with no capitals at all: `q3`, `a59`, `mp3`. */
import { BUILT_IN_ABBREVIATIONS } from '../text/abbreviations.ts';
import type { Generator } from './generator.ts';

/** Versions and factors, as in `v2` and `x10`, are written in lower case. */
const CODE = /^(?![vx])[a-z]{1,2}\d+$/;
/** Natural log of odds. */
const PRIOR = 1;
/** A text with fewer words is a search or a label. */
const FEWEST_WORDS = 6;

export const codes: Generator = {
  name: 'code',
  reads: 'tokens',
  propose({ type, text }, at, { passage, foreign }, offer) {
    if (type !== 'number' || passage.capitals > 0 || passage.words < FEWEST_WORDS || foreign) return;
    const { restoresCase, profile } = passage.knowledge;
    if (!restoresCase || !CODE.test(text) || BUILT_IN_ABBREVIATIONS.has(text) || profile.words.has(text)) return;
    offer({ from: at, to: at + 1, text: text.toUpperCase(), kind: 'case', literal: true, prior: PRIOR, unsure: true });
  },
};

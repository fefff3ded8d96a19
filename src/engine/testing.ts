/** Tables of sentences, checked by the compiled engine. */
import { expect, it } from 'vitest';
import { loadCompiledEngine } from '../tools/load-engine.ts';
import { applyFindings } from './index.ts';

export const engine = loadCompiledEngine();

export const fixed = (text) => applyFindings(text, engine.check(text));

export const fixes = (...pairs) => it.each(pairs)('fixes %j', (typed, meant) => expect(fixed(typed)).toBe(meant));

export const leavesAlone = (...texts) =>
  it.each(texts)('leaves %j alone', (text) => expect(engine.check(text)).toEqual([]));

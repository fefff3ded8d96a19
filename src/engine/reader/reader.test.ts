import { afterEach, expect, it, vi } from 'vitest';
import { compiledFiles } from '../../tools/load-engine.ts';
import { applyFindings, loadEngine } from '../index.ts';
import { Reader } from './reader.ts';
import samples from './samples.json' with { type: 'json' };

const files = compiledFiles();
const reader = Reader.load(files['reader.bin'], files['kernel.wasm']);
/** In log10. The trainer computes with floats, and the engine with 8-bit weights. */
const ROUNDING = 0.12;

afterEach(() => vi.unstubAllGlobals());

it.each(samples)("gives the trainer's answers for $symbols", ({ symbols, probes, fits, capitals }) => {
  const reading = reader.read(symbols);
  symbols.forEach((_, at) => {
    probes.forEach((probe, i) => expect(Math.abs(reading.fit(at, probe) - fits[at][i])).toBeLessThan(ROUNDING));
    expect(Math.abs(reading.caseOdds(at, 'capital') - capitals[at])).toBeLessThan(ROUNDING);
  });
});

it('judges a place without seeing the word that stands there', () => {
  const [{ symbols, probes }] = samples;
  const changed = reader.read(symbols.with(1, probes[0]));
  expect(changed.fit(1, probes[1])).toBe(reader.read(symbols).fit(1, probes[1]));
  expect(changed.fit(2, probes[1])).not.toBe(reader.read(symbols).fit(2, probes[1]));
});

it('answers alike after thousands of other words have passed through its caches', () => {
  const [{ symbols, probes }] = samples;
  const fits = () => symbols.map((_, at) => reader.read(symbols).fit(at, probes[1]));
  const before = fits();
  for (let first = 100; first < 12_000; first += 40) {
    reader.read([...symbols.slice(0, 2), ...Array.from({ length: 40 }, (_, i) => first + i)]).fit(0, probes[0]);
  }
  expect(fits()).toEqual(before);
});

it('answers for an earlier sentence after later ones were read and asked about', () => {
  const [{ symbols, probes }] = samples;
  const reading = reader.read(symbols);
  const answers = () => symbols.flatMap((_, at) => [reading.fit(at, probes[1]), reading.caseOdds(at, 'capital')]);
  const before = answers();
  for (let first = 100; first < 6000; first += 40) {
    reader.read(Array.from({ length: 40 }, (_, i) => first + i)).fit(3, probes[0]);
  }
  expect(answers()).toEqual(before);
});

it('answers alike when two sentences are asked about in turn, round after round of its memory', () => {
  const [{ symbols, probes }] = samples;
  const reading = reader.read(symbols);
  const expected = reading.fit(1, probes[1]);
  for (let first = 100; first < 9000; first += 97) {
    const other = reader.read(Array.from({ length: 97 }, (_, i) => first + i));
    const fit = other.fit(96, probes[0]);
    expect(reading.fit(1, probes[1])).toBe(expected);
    expect(other.fit(96, probes[0])).toBe(fit);
  }
});

it('goes on checking without the reader when WebAssembly cannot start', () => {
  expect(loadEngine(files).hasReader).toBe(true);
  vi.stubGlobal('WebAssembly', undefined);
  const engine = loadEngine(files);
  const text = 'The pakage is bigger then I thought.';
  expect(engine.hasReader).toBe(false);
  expect(applyFindings(text, engine.check(text))).toBe('The package is bigger than I thought.');
});

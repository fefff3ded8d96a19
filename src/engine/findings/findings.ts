/** Reads findings off the scored lattices: the likeliest changes that do not overlap, each with its rivals. */
import type { Lattices } from '../lattice/build.ts';
import type { Tally } from '../lattice/weights.ts';
import type { Node } from '../node.ts';
import { templatesOf } from '../profile.ts';
import type { Sentence } from '../reading/sentence.ts';
import { fold } from '../text/fold.ts';
import type { Finding, FindingKind, Reason, Span } from '../types.ts';
import { explain } from './explain.ts';
import {
  capitalWouldHideSlip,
  deservesUnderline,
  IGNORES_TO_SILENCE,
  isNoise,
  isOtherExplanation,
  mayBeOffered,
  priorityOf,
} from './policy.ts';
import { render } from './render.ts';
import { isSure } from './sure.ts';

const MOST_SUGGESTIONS = 5;
/** A rival is listed down to this share of the first suggestion's probability. */
const LEAST_SHARE = 0.002;
/** Most long words can be cut into nonsense, such as `glows tick`, and any can take a capital. */
const LEAST_SHARE_OF: Partial<Record<FindingKind, number>> = { spacing: 0.05, case: 0.1 };
/** Where one cut makes sense, another in a different place seldom does. */
const LEAST_SHARE_OF_OTHER_CUT = 0.2;
/** A change to a dictionary word that is less likely than this is neither underlined nor listed. */
const NEGLIGIBLE = 0.002;

const spanOf = ({ proposal }: Node, { words }: Sentence): Span =>
  proposal.span ?? { start: words[proposal.from]!.start, end: words[proposal.to - 1]!.end };

/** How much more often the user has ignored this suggestion than taken it. */
function timesRefused(typed: string, suggestion: string, { passage }: Sentence): number {
  const choices = passage.knowledge.profile.history.get(typed) ?? [];
  return choices
    .filter(({ replacement }) => fold(replacement) === fold(suggestion))
    .reduce((sum, { ignored, accepted }) => sum + ignored - accepted, 0);
}

/** A finding names the user's data as its reason only if another fix would have come first without that data. */
function reasonFor(best: Node, rivals: readonly Node[]): Reason | undefined {
  if (best.proposal.reason ?? best.reason === 'history') return best.reason;
  const without = (node: Node): number => Math.log(node.probability) - node.personal;
  return rivals.some((rival) => without(rival) > without(best)) ? best.reason : undefined;
}

const cutOf = ({ wording }: Node): string => wording.key.replaceAll('-', ' ');

function leastShare(rival: Node, first: Node): number {
  const { kind } = rival.proposal;
  const isOtherCut = kind === 'spacing' && first.proposal.kind === 'spacing' && cutOf(rival) !== cutOf(first);
  return isOtherCut ? LEAST_SHARE_OF_OTHER_CUT : (LEAST_SHARE_OF[kind] ?? LEAST_SHARE);
}

function suggestionsOf(rivals: readonly Node[], { start, end }: Span, sentence: Sentence): string[] {
  const { text } = sentence.passage;
  const suggestions = new Set<string>();
  for (const rival of rivals) {
    if (suggestions.size === MOST_SUGGESTIONS) break;
    if (rival.probability < leastShare(rival, rivals[0]!) * rivals[0]!.probability) continue;
    const inner = spanOf(rival, sentence);
    suggestions.add(text.slice(start, inner.start) + render(rival, sentence) + text.slice(inner.end, end));
  }
  suggestions.delete(text.slice(start, end));
  return [...suggestions];
}

function findingOf(
  best: Node,
  changes: readonly Node[],
  doubt: number,
  sentence: Sentence,
  tally: Tally,
): Finding | undefined {
  const span = spanOf(best, sentence);
  // `pirls` is underlined as a misspelling, so `Pirls` must not come first. Where no word has a capital, it may.
  const mayBeName =
    sentence.passage.capitals === 0 &&
    best.proposal.kind !== 'abbreviation' &&
    !capitalWouldHideSlip(sentence.words[best.proposal.from]!, doubt, sentence);
  const rivals = changes.filter((node) => {
    const { start, end } = spanOf(node, sentence);
    const isPassedOver =
      node.proposal.kind === 'case' &&
      best.proposal.kind !== 'case' &&
      !mayBeName &&
      node.probability > best.probability;
    return node.role === 'change' && start >= span.start && end <= span.end && !isPassedOver;
  });
  const hasNoFix = isNoise(best, doubt);
  // `wokingham` is like no other word, but its capital is worth offering.
  const capitals = mayBeName ? rivals.filter(({ proposal }) => proposal.kind === 'case') : [];
  const suggestions = suggestionsOf(hasNoFix ? capitals : rivals, span, sentence);
  const refused = timesRefused(best.typed, suggestions[0] ?? '', sentence);
  if (refused >= IGNORES_TO_SILENCE || (!hasNoFix && suggestions.length === 0)) return undefined;
  const { kinds, explain: explains } = sentence.passage.knowledge.options;
  if (hasNoFix && kinds?.includes('spelling') === false) return undefined;
  const reason = hasNoFix ? undefined : reasonFor(best, rivals);
  return {
    start: span.start,
    end: span.end,
    kind: hasNoFix ? 'spelling' : best.proposal.kind,
    suggestions,
    sure: refused <= 0 && isSure(best, rivals, changes, sentence),
    ...(reason && { reason }),
    ...(best.proposal.expand && { expand: true }),
    ...templatesOf(best.typed, suggestions, sentence.passage.knowledge.profile),
    ...(explains && { candidates: rivals.map((node) => explain(node, sentence, tally)) }),
  };
}

function hasAny(marks: Uint8Array, from: number, to: number): boolean {
  while (from < to && !marks[from]) from++;
  return from < to;
}

export function findingsOf({ letters, cases, insertions }: Lattices, sentence: Sentence, tally: Tally): Finding[] {
  if (letters.length + cases.length + insertions.length === 0) return [];
  const { words, passage } = sentence;
  const { kinds, casual } = passage.knowledge.options;
  // For each token, the probability that its letters are right, and that its case is too.
  const lettersKept = new Float64Array(words.length).fill(1);
  const changes: Node[] = [];
  for (const nodes of letters)
    for (const node of nodes) {
      if (node.role === 'keep') lettersKept[node.proposal.from] = node.probability;
      else if ((node.probability > NEGLIGIBLE || words[node.proposal.from]!.doubtful) && mayBeOffered(node, sentence))
        changes.push(node);
    }
  const allKept = lettersKept.slice();
  for (const nodes of cases)
    for (const node of nodes) {
      node.probability *= lettersKept[node.proposal.from]!;
      if (node.role === 'keep') continue;
      allKept[node.proposal.from]! -= node.probability;
      if (node.probability > NEGLIGIBLE) changes.push(node);
    }
  changes.sort((a, b) => priorityOf(b, sentence) - priorityOf(a, sentence));

  const findings: Finding[] = [];
  const chosen: Node[] = [];
  const decided = new Uint8Array(words.length);
  const leftAlone = new Uint8Array(words.length);
  for (const node of changes) {
    const { from, to, kind, reason } = node.proposal;
    const isCase = kind === 'case';
    if (hasAny(decided, from, to) || (!isCase && hasAny(leftAlone, from, to))) continue;
    const isWanted = (kinds?.includes(kind) ?? true) && !(casual && kind === 'abbreviation' && !reason);
    // The doubt about `teh` is the sum over all its fixes. That about a real word is the probability of this one fix.
    const at = kind === 'spelling' && !words[from]!.doubtful ? to - 1 : from;
    const isNonWord = words[at]!.doubtful && (to === from + 1 || kind === 'spelling');
    const doubtOfLetters = isNonWord ? 1 - lettersKept[at]! : node.probability;
    const doubt = isCase ? (isNonWord ? 1 : lettersKept[at]!) - allKept[at]! : doubtOfLetters;
    if (isCase && capitalWouldHideSlip(words[at]!, doubtOfLetters, sentence)) continue;
    if (!deservesUnderline(node, words[at]!, doubt, sentence)) continue;
    if (chosen.some((other) => isOtherExplanation(node, other))) continue;
    if (!isWanted) {
      leftAlone.fill(1, from, to);
      continue;
    }
    decided.fill(1, from, to);
    chosen.push(node);
    const finding = findingOf(node, changes, doubt, sentence, tally);
    if (finding && findings.every(({ start, end }) => finding.end <= start || end <= finding.start))
      findings.push(finding);
  }
  for (const node of insertions) {
    const finding = findingOf(node, [node], node.probability, sentence, tally);
    if (finding && findings.every(({ start, end }) => finding.end <= start || end <= finding.start))
      findings.push(finding);
  }
  return findings.sort((a, b) => a.start - b.start || a.end - b.end);
}

/** Which nodes of a lattice agree with the labels. Several may, and training then favours them together. */
import { isOneEditFromEverydayWord } from '../../engine/findings/policy.ts';
import type { Node } from '../../engine/node.ts';
import type { Sentence } from '../../engine/reading/sentence.ts';
import type { Span } from '../../engine/types.ts';
import { comparable, overlaps, rewrite, type LabelledEdit, type Row } from './sets.ts';

const spanOf = ({ proposal }: Node, { words }: Sentence): Span => ({
  start: words[proposal.from]!.start,
  end: words[proposal.to - 1]!.end,
});

function gives(node: Node, span: Span, edits: readonly LabelledEdit[], text: string, cased: boolean): boolean {
  const whole = {
    start: Math.min(span.start, ...edits.map(({ start }) => start)),
    end: Math.max(span.end, ...edits.map(({ end }) => end)),
  };
  return (
    comparable(rewrite(text, whole, [{ ...span, to: node.proposal.text }]), cased) ===
    comparable(rewrite(text, whole, edits), cased)
  );
}

/** The corpora leave `idk` as it is or pass over it, which says nothing against spelling it out. */
const isUnjudged = ({ proposal }: Node, edits: readonly LabelledEdit[]): boolean =>
  proposal.source === 'built-in abbreviation' && edits.length > 0 && edits.every(({ kind }) => kind === 'other');

const SHORTEST_PLAIN_SLIP = 5;

/** Writers and labellers both overlook slips such as `belive`. To learn them as right words would weaken every fix. */
function mayBeOverlooked(node: Node, { words }: Sentence): boolean {
  const { proposal, typed } = node;
  const { flags, shape, key } = words[proposal.from]!;
  const isUnknown = flags === 0 && shape === 'lower' && key === typed && key.length >= SHORTEST_PLAIN_SLIP;
  return proposal.kind === 'spelling' && isUnknown && isOneEditFromEverydayWord(node);
}

/** With `hasStraySlips`, the text may have slips that are not labelled. */
export function rightLetters(
  nodes: readonly Node[],
  sentence: Sentence,
  { text, edits }: Row,
  hasStraySlips = false,
): boolean[] {
  const spans = nodes.map((node) => spanOf(node, sentence));
  const touching = spans.map((span) => edits.filter((edit) => edit.kind !== 'case' && overlaps(edit, span)));
  const fixes = nodes.map(
    (node, i) => node.role === 'change' && touching[i]!.length > 0 && gives(node, spans[i]!, touching[i]!, text, false),
  );
  return nodes.map((node, i) => {
    if (node.role === 'change') {
      const isStray = hasStraySlips && touching[i]!.length === 0 && mayBeOverlooked(node, sentence);
      return fixes[i]! || isStray || isUnjudged(node, touching[i]!);
    }
    if (touching[i]!.every(({ kind }) => kind === 'other')) {
      const isChanged = touching[i]!.some(
        ({ start, end, to }) => comparable(to, false) !== comparable(text.slice(start, end), false),
      );
      return node.role === 'keep' || isChanged;
    }
    if (spans.some((span, j) => fixes[j] && overlaps(span, spans[i]!))) return false;
    // Nothing on offer is right: a non-word is then an unknown slip, and a real word is best left.
    return (
      (node.role === 'unknown') ===
      nodes.some(({ role, proposal }) => role === 'unknown' && proposal.from === node.proposal.from)
    );
  });
}

export function rightCase(nodes: readonly Node[], sentence: Sentence, { text, edits }: Row): boolean[] {
  const span = spanOf(nodes[0]!, sentence);
  const touching = edits.filter((edit) => overlaps(edit, span));
  return nodes.map((node) => gives(node, span, touching, text, true));
}

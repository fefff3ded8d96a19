import type { Feature } from '../features/feature.ts';
import { featuresFor } from '../features/index.ts';
import { EMPTY_PROFILE } from '../profile.ts';
import type { Sentence } from '../reading/sentence.ts';
import type { Knowledge } from '../reading/knowledge.ts';
import { LINK_FEATURES, linksOf } from './links.ts';
import type { Node } from '../node.ts';
import { type Arc, probabilityOf, sumPaths } from './paths.ts';
import type { Tally } from './weights.ts';

/** Among a rule's proposals for the same words, the sentence decides: natural log of odds for each log10 of fit. */
const FIT_FOR_RULES = 1.5;
const MOST_FIT_FOR_RULES = 2;
/**
 * The least score of a word that the user once chose for a real word, before their history is added. The weights have
 * seen only slips, so without this they would rule out `buy` for `purchase`, however often the user chose it.
 */
const LEAST_FOR_CHOICE = -9;

/** A node's score before any learned weight. */
export function baseScore({ proposal, fit }: Node): number {
  if (proposal.prior === undefined) return 0;
  const byContext = proposal.literal ? 0 : MOST_FIT_FOR_RULES * Math.tanh(fit.total / MOST_FIT_FOR_RULES);
  return proposal.prior + FIT_FOR_RULES * byContext;
}

/** A feature that reads the page or the user's data is skipped when there is none. */
export const applies = ({ reason }: Feature, { profile, page }: Knowledge): boolean =>
  reason === undefined || (reason === 'page' ? page.context !== '' : profile !== EMPTY_PROFILE);

export function scoreNode(node: Node, sentence: Sentence, tally: Tally): number {
  tally.begin(node.scorer);
  let most = 0;
  for (const feature of featuresFor(node)) {
    if (!applies(feature, sentence.passage.knowledge)) continue;
    const before = tally.tagged;
    feature.measure(node, sentence, tally);
    if (!feature.reason) continue;
    const added = tally.tagged - before;
    node.personal += added;
    if (feature.reason === 'site') node.fromSite += added;
    if (added <= most || node.proposal.reason) continue;
    most = added;
    node.reason = feature.reason;
  }
  const score = baseScore(node) + tally.total();
  const isUsersChoice = node.proposal.source === 'earlier choice' && !sentence.words[node.proposal.from]!.doubtful;
  return isUsersChoice ? Math.max(score, LEAST_FOR_CHOICE + node.personal) : score;
}

/** Sets the user's data against `kept`, a doubtful word as it was typed. */
function balance(kept: Node, nodes: readonly Node[], { words }: Sentence): void {
  const { from } = kept.proposal;
  const changes = nodes.filter(({ role, proposal }) => role === 'change' && proposal.from === from);
  // The user's abbreviation `addr` must expand even if `addr` scores well as a word, so it gets that score on top.
  for (const node of changes) if (node.proposal.reason === 'abbreviation') node.score += Math.max(0, kept.score);
  // That the site often has `stack` helps it beat `steak` as a fix for `stak`, but must not make `stak` look more wrong.
  // So what the site added to all fixes together is taken off again, except from the fix to one of its own terms.
  const guesses = changes.filter(
    ({ scorer, proposal }) => scorer && !(proposal.source === 'own vocabulary' && words[from]!.shape === 'lower'),
  );
  const weight = (of: (node: Node) => number): number => guesses.reduce((sum, node) => sum + Math.exp(of(node)), 0);
  const shift = Math.log(weight(({ score }) => score) / weight(({ score, fromSite }) => score - fromSite));
  for (const node of shift > 0 ? guesses : []) node.score -= shift;
}

/** Sets each node's score and probability. */
export function scoreLattice(nodes: readonly Node[], sentence: Sentence, tally: Tally): void {
  for (const node of nodes) node.score = scoreNode(node, sentence, tally);
  if (sentence.passage.knowledge.profile !== EMPTY_PROFILE)
    for (const kept of nodes) if (kept.scorer === 'keep') balance(kept, nodes, sentence);
  const arcs: Arc[] = [];
  const scores: number[] = [];
  for (const { proposal, score } of nodes) {
    arcs.push(proposal);
    scores.push(score);
  }
  const fitWeight = tally.weight(LINK_FEATURES[0]);
  const realWeight = tally.weight(LINK_FEATURES[1]);
  const paths = sumPaths(
    arcs,
    scores,
    linksOf(nodes, sentence),
    ({ fit, bothReal }) => fitWeight * fit + realWeight * bothReal,
  );
  nodes.forEach((node, i) => (node.probability = probabilityOf(i, paths)));
}

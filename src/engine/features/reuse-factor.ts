/** ISSAC's reuse factor: the user chose this replacement for this text before. */
import { fold } from '../text/fold.ts';
import { CHANGES, type Feature } from './feature.ts';

export const reuseFactor: Feature = {
  name: 'reuse factor',
  scorers: [...CHANGES, 'keep', 'case', 'rule'],
  reason: 'history',
  measure({ typed, wording, proposal, role }, { words, passage }, evidence) {
    const isThis = (replacement: string): boolean =>
      proposal.kind === 'case' ? replacement === proposal.text : fold(replacement) === wording.key;
    const choices = passage.setting.profile.history.get(typed) ?? [];
    let [accepted, ignored] = [0, 0];
    for (const choice of choices.filter(({ replacement }) => isThis(replacement))) {
      accepted += choice.accepted;
      ignored += choice.ignored;
    }
    if (accepted <= ignored) return;
    // A non-word was wrong last time and is wrong now. A real word was wrong only in that sentence.
    const isNonWord = words
      .slice(proposal.from, proposal.to)
      .some(({ doubtful, type }) => doubtful || type === 'number');
    const name = isNonWord
      ? 'reuse factor'
      : proposal.kind === 'abbreviation'
        ? 'reuse factor, chat form'
        : 'reuse factor, real word';
    if ((proposal.kind === 'case' || role === 'keep') && !isNonWord) return;
    evidence.tag(name);
    evidence.tag('reuse factor, repeated', Math.min(2, Math.log(accepted - ignored)));
  },
};

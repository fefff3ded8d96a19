/** Which full stops may belong to the word before them, and so need not end a sentence. */

export const DOTTED: ReadonlySet<string> = new Set(
  `abbr acct aka al alt amt approx appt apr apt ariz assn assoc asst attn aug ave avg bldg blvd bros ca calif capt cf
  ch chap cmdr co col colo conn cont corp dec dept div doz dr ed eds eg encl eq eqn esp esq est etc excl ext feb fig
  figs fl fla freq fri ft gen gov govt hon hr hrs hwy ibid id ie inc incl intl jan jr jul jun lb lbs lt ltd maj max
  messrs mfg mich min minn mins misc mon mr mrs ms mt mx natl nev no nos nov oct okla op orig oz para pg pkg pkwy pp
  pres prof pt pty qt qty rd ref rep resp rev sec secs sen sep sept sgt sp spp sq sr st std subsp tbsp tel tenn thm
  thu thur thurs tsp tue tues univ var viz vol vols vs wis wk wrt wyo yd yr yrs`.split(/\s+/),
);

/** `approx`, `j`, `e.g`, `m.phil`. The word is in lower case, without its last dot. */
export function takesDot(word: string): boolean {
  return word.length === 1 ? /[^u\d]/.test(word) : DOTTED.has(word) || /^\W*(?:\p{L}{1,2}\.)+\p{L}{1,4}$/u.test(word);
}

const FINAL_MARK = /([\p{L}.]*)([.!?…])(["'”’)\]*_]*)$/u;

export const hasFinalMark = (text: string): boolean => FINAL_MARK.test(text.slice(-12));

/** Whether a sentence surely ends between the two texts, which white space parts. */
export function endsSentence(before: string, after: string): boolean {
  const [, word = '', mark, closers] = FINAL_MARK.exec(before.slice(-12)) ?? [];
  if (mark === undefined || (mark === '.' && takesDot(word.toLowerCase()))) return false;
  return !/^\p{Ll}/u.test(after) || !(closers || mark === '…' || word.endsWith('.'));
}

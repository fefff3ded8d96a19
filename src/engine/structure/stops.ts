/** Which full stops may belong to the word before them, and so need not end a sentence. */

export const DOTTED: ReadonlySet<string> = new Set(
  `abbr acct aka al alt approx appt apr apt assn assoc asst attn aug ave avg bldg blvd bros ca capt cf ch chap cmdr co col
  cont corp dec dept div doz dr ed eds eg encl eq eqn esp esq est etc excl ext feb fig figs fl fri ft gen gov govt hon
  hr hrs ibid id ie inc incl intl jan jr jul jun lb lbs lt ltd maj max messrs mfg min mins misc mon mr mrs ms mt mx no nos
  nov oct op orig oz para pg pkg pp pres prof pt qt qty rd ref rep resp rev sec secs sen sep sept sgt sp spp sq sr st
  subsp tbsp tel thu thur thurs tsp tue tues univ var viz vol vols vs wk wrt yd yr yrs`.split(/\s+/),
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

import { isEnglishTag } from '../text/language.ts';
import { CODE_EDITOR, PROSE_EDITOR } from './editors.ts';
import { pageAllowsSpellcheck } from './native-spellcheck.ts';
import { wasPassword } from './passwords.ts';

/** A change in one of these can rule a field in or out. */
export const DECIDING_ATTRIBUTES =
  'type readonly disabled contenteditable autocomplete inputmode spellcheck lang aria-readonly aria-disabled'.split(
    ' ',
  );

const wholeWords = (list: string): RegExp => new RegExp(`\\b(?:${list.trim().split(/,\s+/).join('|')})s?\\b`);

const SECRET = wholeWords(`pass ?(?:word|wd|phrase|code), pwd, (?:api|private|secret|access|ssh|licen[cs]e) ?key,
  (?:seed|recovery|secret) (?:phrase|word), mnemonic, (?:access|auth|api) ?token, client secret,
  (?:card|cc) ?(?:number|num|no), cvv2?, cvc, [th]?otp, 2fa, mfa, ssn,
  (?:one time|verification|security|recovery|backup|sms) ?code`);
/** In a one-line field, these say that it takes an identifier. Longer fields use the same words for prose. */
const IDENTIFIER = wholeWords(`pass, pin, secret, token, code, captcha, credit card, card ?holder, expiry, csc, iban,
  security answer, user, user ?(?:name|id), login, handle, account, e ?mail, recipient, cc, bcc, url, uri, web ?site,
  link, domain, slug, address, phone, tel, zip, post(?:al)? ?code, (?:first|last|full|sur|nick) ?name, search, query`);
const PROSE = wholeWords('subject, title, message, comment, description, summary, caption, reply, note');
/** The `autocomplete` values that name personal data. Sites also make values up, to switch autofill off. */
const AUTOFILLED = /\b(?:cc-|one-time-code|password|username|email|url|tel|impp|name|nickname|address|postal|bday)/i;

export function isSecret(field: HTMLElement): boolean {
  return field.matches('[type=password i]') || isRuledOut(field);
}

/** Whether the field must never be read, whatever the settings. */
export function isRuledOut(field: HTMLElement): boolean {
  if (wasPassword(field) || field.closest(CODE_EDITOR)) return true;
  if (field.matches('[aria-readonly=true], [aria-disabled=true]')) return true;
  if (/^(?:numeric|decimal|tel|email|url|search)$/.test(field.inputMode)) return true;
  if (AUTOFILLED.test(field.getAttribute('autocomplete') ?? '')) return true;
  if (/disc|circle|square/.test(getComputedStyle(field).getPropertyValue('-webkit-text-security'))) return true;
  const hints = hintsOf(field);
  return SECRET.test(hints) || (field instanceof HTMLInputElement && IDENTIFIER.test(hints) && !PROSE.test(hints));
}

/** Whether the page wants the field checked. The user can overrule this for a site. */
export function invitesChecking(field: HTMLElement): boolean {
  return field.matches(PROSE_EDITOR) || pageAllowsSpellcheck(field);
}

/** Editors copy their interface's language onto their root, so only a plain field's own `lang` is believed. */
export function declaresOtherLanguage(field: HTMLElement): boolean {
  return field.lang !== '' && !isEnglishTag(field.lang) && !field.matches(PROSE_EDITOR);
}

/** The field's names and labels as lower-case words: `billing_cardNumber` gives `billing card number`. */
function hintsOf(field: HTMLElement): string {
  const names = ['name', 'id', 'aria-label', 'placeholder'].map((name) => field.getAttribute(name));
  const labels = [...((field as Partial<HTMLInputElement>).labels ?? [])].map(({ textContent }) => textContent);
  const root = field.getRootNode() as Partial<Document>;
  const ids = field.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  return [...names, ...labels, ...ids.map((id) => root.getElementById?.(id)?.textContent)]
    .map((hint) =>
      (hint ?? '')
        .slice(0, 100)
        .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
        .replace(/[\W_]+/g, ' '),
    )
    .join(', ')
    .toLowerCase();
}

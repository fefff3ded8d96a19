/** Lines of a program, of its output or of encoded data that were pasted with no fence around them. */
import type { LineKind } from '../types.ts';
import { countSmallWords, readsAsProse } from './wording.ts';

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'));

const STATEMENT = anyOf(
  /^(?:(?:export|pub|public|private|static|async|default) )*(?:def|fn|func|function) [\w$]+ ?[(<]/,
  /^(?:export )?(?:const|let|var|val|int|bool|float|auto) (?:mut )?(?:[\w$]+|[{[].*[\]}])(?:: \S+)? ?[=;]/,
  /^(?:const|def|fn|func|elif|var) [\w$]+$/,
  /^(?:class|struct|enum|interface) [A-Z]\w*(?:\(.*\))?:$/,
  /^import (?:[\w.]+(?: as \w+)?;?$|.*['"][^'" ]+['"];?$)|^from [\w.]+ import /,
  /^#(?:include ?[<"]|define [A-Z_]|ifn?def |pragma |!?\[\w)/,
  /^(?:(?:await|return|new) )?[\w$]+(?:(?:\.|::|->)[\w$]+)*!?\((?!e?s\)).*[(){;,]$/,
  /^(?:if|elif|while) .*(?:[=!<>]=| [<>] |\w\().*:$|^for \w+(?:, \w+)? in \S+:$|^(?:if|while) \[/,
  /^(?:SELECT .*\bFROM |INSERT INTO |UPDATE \S+ SET |DELETE FROM |(?:CREATE|ALTER|DROP) (?:TABLE|INDEX|VIEW) )/,
  /^(?:select (?:\*|[\w.]+(?:, ?[\w.]+)+) from \w|(?:select|insert into|update|delete from) .*(?:[=(*].*| from \w+);$)/,
  /^(?:FROM \S+:\S|(?:RUN|COPY|WORKDIR|ENTRYPOINT|CMD|EXPOSE) [a-z\d./[-]\S*(?: \S*[./-]|$| install)|(?:GET|POST|PUT|PATCH|DELETE) \/)/,
  /^[.#@]?[\w-]+[\w .#:,>()-]*\{ ?[\w-]+ ?:[^{}]*;? ?\}$/,
);
const OUTPUT = anyOf(
  /^at \S.*[a-z]:\d+(?::\d+)?\)?$|^File ".*", line \d|^Traceback \(most|^[\w.]+(?:Error|Exception): |^npm (?:ERR!|WARN) /,
  /^\[?\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d\S* +\[?[A-Z]{4}|^\[(?:INFO|WARN|ERROR|DEBUG)\] |^\S+\.\w+:\d+:(?:\d+:)? /,
  /^diff --git |^@@ -\d|^(?:---|\+\+\+) [ab]\//,
);
/** A link's definition, a directive of reStructuredText, a Markdown container, or an alert's label. */
const DIRECTIVE = /^\[[^\]^][^\]]*\]: +<?\S+(?: +["'(].*)?$|^\.\. (?:[\w:-]+::|_)|^:::|^\[![A-Z]+\]$/;
const BASE64 = /^(?=.*[A-Z\d+/].*[A-Z\d+/])[A-Za-z\d+/]{40,}={0,2}$|^[A-Za-z\d+/]{2,}={1,2}$/;
const CODE_MARKS = /\w\(|[=!<>]=|=>|->|::|&&|\|\||\w\[|\+\+| [=+*] |\) ?\{/;
const KEYWORD =
  /^(?:return|else|end|fi|done|pass|break|continue|try|except|finally|use|using|package|FROM|WHERE|RUN|COPY|ENV|ARG|USER|[A-Z]+ BY)\b/;

export function sourceKind(line: string): LineKind {
  if (OUTPUT.test(line) || DIRECTIVE.test(line) || BASE64.test(line)) return 'code';
  if (STATEMENT.test(line)) return countSmallWords(line) > 3 && readsAsProse(line) ? 'prose' : 'code';
  if (/^\}|(?:^|[^{])\{$/.test(line)) return readsAsProse(line) ? 'doubtful' : 'code';
  if (/[;}]$/.test(line) && !/^[{<\\]|&\w+;$/.test(line) && countSmallWords(line) < 3 && !readsAsProse(line)) {
    if (CODE_MARKS.test(line.replace(/`[^`]*`/g, '')) || /^[a-z-]+: .*;$/.test(line)) return 'code';
    if (/^[a-z]/.test(line) && line.split(' ').length < 4) return 'doubtful';
  }
  return KEYWORD.test(line) && line.split(' ').length < 5 && !/[.!?]$/.test(line) ? 'doubtful' : 'prose';
}

/** The last line of Base64 is short, and may look like a word. */
export const endsBase64 = (line: string, previous: string): boolean =>
  /^[A-Za-z\d+/]+$/.test(line) && line.length % 4 === 0 && previous.length >= 40 && BASE64.test(previous);

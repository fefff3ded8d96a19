export const HELP = `Corrects spelling, abbreviations and letter case in English text.

Usage:
  tidytype clean [OPTIONS] [FILE...]   Print the text with its sure fixes applied
  tidytype check [OPTIONS] [FILE...]   List the findings as file:line:column
  tidytype terms [DIR|FILE...]         Print the domain terms of those files

With no FILE, or for "-", standard input is read. Input files are never changed.

Options of clean and check:
  --formal         Also spell out contractions and slang, drop fillers, and tidy punctuation
  --dialect NAME   Accept only the spellings of en-US, en-GB, en-CA or en-AU
  --learn DIR      First learn the terms and phrases of the files in DIR (repeatable)
  --profile FILE   Use the words, abbreviations and history in a backup from the extension

Options of clean:
  --all            Apply every first suggestion, not only the sure ones
  --email          Remove signatures, disclaimers, quoted replies and import debris

Options of check:
  --jsonl          Read lines {"text", "context"?, "dialect"?}; write a line {"findings"} for each
  --explain        Show each candidate with its feature values

  -h, --help       Print this help
  -v, --version    Print the version

Exit status: 0 on success, 1 when plain "check" has findings, 2 on an error.

Examples:
  echo "i dotn know, pls chek" | tidytype clean --all
  tidytype clean --email --formal thread.txt > clean.txt
  tidytype check --learn docs/ draft.md
`;

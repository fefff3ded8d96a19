/** Lines that are shell commands. `make clean` is one, and `make sure that it is clean` is not. */
import { bareWords, isSmallWord } from './wording.ts';

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** Programs whose names are no English words. */
export const PROGRAMS =
  setOf(`adb ansible-playbook apk apt-get awk bazel bunx cd chgrp chmod chown cmake conda cp crontab deno
  df dmesg dnf docker docker-compose dotnet dpkg eslint ffmpeg g++ gcc gcloud gdb gh git gpg gradle grep gunzip gzip htop
  ifconfig ipconfig iptables javac journalctl jq kubectl killall ldd ln ls lsof minikube mkdir mv mvn netstat nmap nohup
  npm npx nslookup nvim nvm openssl pacman pip pip3 pipx pkill pnpm podman psql pyenv pytest python3 redis-cli rg rm rmdir
  rsync rustc rustup scp sed sqlite3 ssh ssh-keygen sudo systemctl terraform tmux tsc umount uname useradd usermod uv
  vim wc wget whoami winget xargs yum zsh`);

/** Programs whose names are also words. They need an argument that only a shell would take. */
export const PROGRAMS_AND_WORDS =
  setOf(`alias apt aws az bash brew bun bundle cargo cat choco clang code composer curl cut date diff dig du
  echo env exec export file find flutter gem go head helm java kill less make man more mount mysql nano node open perl
  php ping poetry printf ps pwd python rails rake ruby service set sh sleep snap sort source swift tail tar tee top touch
  unset unzip vagrant vi watch which yarn zip`);
const BUILD_TOOLS = /^(?:apt|brew|bun|bundle|cargo|choco|composer|flutter|gem|helm|poetry|rails|rake|snap|swift|yarn)$/;
const SUBCOMMAND =
  /^(?:add|build|check|clean|clippy|dev|exec|fmt|generate|init|install|lint|list|new|remove|run|start|test|uninstall|update|upgrade)$/;
const KNOWN_PAIR =
  /^(?:make (?:all|build|check|clean|dist\w*|install|lint|test)|go (?:build|fmt|generate|install|mod|test|vet)|service \S+ (?:restart|start|status|stop)|aws (?:s3|ec2|iam|sts|configure)|vagrant (?:up|halt|ssh)|echo \w+|p?npm i|(?:curl|dig|ping) (?:localhost|\S+\.\w\S*))(?: \S+)?$/;

const PROMPT = /^(?:(?:[a-z][\w.-]*)?[$❯] [a-z./~]|>>> |PS [A-Z]:\\|[A-Z]:\\\S*>|[\w.-]+@[\w.-]+:\S*[$#] |#!\/)/;
const FLAG = /^--?[a-z][\w-]*(?:=|$)/i;
const SHELL_ARGUMENT =
  /^(?:--?\w|[|&<>]{1,2}$|\d?>|[~.]*\/|\.\w|\.$|\\$|\$[A-Z{(]|\*\.|\+x$)|\w=|\w\.(?!com$|org$|net$)[a-z]\w*$|:\/\/|\/.*\/|\/$/;

export function isCommand(line: string): boolean {
  if (PROMPT.test(line)) return true;
  const program = /^[a-z./~][\w./+-]*(?= )/.exec(line)?.[0];
  if (!program) return false;
  const isProgram = PROGRAMS.has(program) || /^(?:\.{1,2}|~)\/|^\/\w+\//.test(program);
  if (KNOWN_PAIR.test(line)) return true;
  // Most lines are prose, and long, and a field reads them again at each key.
  if (!isProgram && !PROGRAMS_AND_WORDS.has(program) && !/\s-/.test(line)) return false;
  const rest = bareWords(line).slice(1);
  const small = rest.filter((word) => word.length > 1 && isSmallWord(word)).length;
  const shellLike = rest.filter((word) => SHELL_ARGUMENT.test(word)).length;
  const endsAsSentence = /\p{L}[.!?]$/u.test(rest.at(-1) ?? '');
  if (isSmallWord(rest[0] ?? '') && shellLike === 0) return false;
  if (isProgram) return small + Number(endsAsSentence) <= shellLike;
  if (endsAsSentence) return false;
  const hasFlag = rest.some((word) => FLAG.test(word));
  if (!PROGRAMS_AND_WORDS.has(program))
    return hasFlag && small === 0 && !isSmallWord(program) && 3 * shellLike >= rest.length;
  if (small > 0) return shellLike > small;
  if (hasFlag || (BUILD_TOOLS.test(program) && SUBCOMMAND.test(rest[0] ?? ''))) return true;
  return 3 * shellLike >= rest.length || (rest[0] === '""' && /^(?:echo|printf)$/.test(program));
}

/** The length of the program's name that opens a line of prose, or 0. `npm is slow` must not become `Npm is slow`. */
export function programNameLength(line: string): number {
  const name = /^[a-z][\w+-]*(?![^\s,])/.exec(line)?.[0] ?? '';
  return PROGRAMS.has(name) ? name.length : 0;
}

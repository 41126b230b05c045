// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { FLAGS, type Flag } from "./flags.js";

const ROWS = Object.entries(FLAGS);
const wordsOf = ({ choices, examples }: Flag): string | undefined => (choices ?? examples)?.join(" ");
const takesPath = ({ value }: Flag): boolean => /FILE$|DIR$/.test(value ?? "");

function bash(): string[] {
  const cases = ROWS.flatMap(([name, flag]) => (wordsOf(flag) ? [`    --${name}) words="${wordsOf(flag)}" ;;`] : []));
  return [
    "_boilersuite() {",
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the shell's
    '  local word="${COMP_WORDS[COMP_CWORD]}" before="${COMP_WORDS[COMP_CWORD-1]}" words=""',
    '  case "$before" in',
    ...cases,
    `    *) [[ "$word" == -* ]] && words="${ROWS.map(([name]) => `--${name}`).join(" ")}" ;;`,
    "  esac",
    '  COMPREPLY=($(compgen -W "$words" -- "$word"))',
    "}",
    "complete -o default -F _boilersuite boilersuite",
  ];
}

function zsh(): string[] {
  const specs = ROWS.map(([name, flag]) => {
    const action = wordsOf(flag) ? `(${wordsOf(flag)})` : takesPath(flag) ? "_files" : "";
    const about = flag.about.replace(/[[\]:]/g, "\\$&").replaceAll("'", "'\\''");
    return `  '${flag.repeats ? "*" : ""}--${name}[${about}]${flag.value ? `:${flag.value}:${action}` : ""}' \\`;
  });
  return ["#compdef boilersuite", "_arguments \\", ...specs, "  '*:path:_files'"];
}

function fish(): string[] {
  return ROWS.map(([name, flag]) => {
    const value = wordsOf(flag) ? ` -x -a '${wordsOf(flag)}'` : takesPath(flag) ? " -r" : flag.value ? " -x" : "";
    return `complete -c boilersuite -l ${name}${value} -d '${flag.about.replaceAll("'", "\\'")}'`;
  });
}

export function completionScript(shell: "bash" | "zsh" | "fish"): string {
  return `${{ bash, zsh, fish }[shell]().join("\n")}\n`;
}

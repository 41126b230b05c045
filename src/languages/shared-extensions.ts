// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/** An extension that other languages use too. A test holds this table against GitHub's linguist. */
export interface SharedExtension {
  /**
   * True if nearly every file with this extension is in our language. If false, only content or a shebang proves it.
   */
  readonly isDominated: boolean;
  /** Content that shows another language, with other comments. */
  readonly unless?: RegExp | undefined;
  /** For a rare extension: content that a file must have to be ours. A comment of the language is enough too. */
  readonly requires?: RegExp;
}

const dominated = (unless?: RegExp): SharedExtension => ({ isDominated: true, unless });
const contested = (unless?: RegExp): SharedExtension => ({ isDominated: false, unless });
const rare = (requires: RegExp): SharedExtension => ({ isDominated: true, requires });
const all = (extensions: string, mark: SharedExtension): Record<string, SharedExtension> =>
  Object.fromEntries(extensions.split(" ").map((extension) => [extension, mark]));

const XML_ELEMENT = /^\s*<[A-Za-z!][\w:-]*[\s>]/;
const GERBER = /^(?:G04|G\d\d\*|%(?:FS|MO|TF))/m;

// biome-ignore format: one row a kind
export const SHARED_EXTENSIONS: Readonly<Record<string, SharedExtension>> = {
  // For these, the other language has the same comments, or is recognised by a general test such as `<?xml` or JSON.
  ...all("as cfg comp ddl frag fx ftl gd h hh html lean lisp lsp m4 ml nu php properties qs re sc scm shader sql txt vim yaml yml yy", dominated()),
  ...all("mm mojo res rs ts tsx typ", dominated(XML_ELEMENT)),
  ...all("gts sol", dominated(GERBER)),
  cairo: dominated(/^(?:# |%lang|%builtins)/m),
  cake: dominated(/^(?:# |task ["']|\w+ = require\b)/m),
  cs: dominated(/^'From |^!.{1,200} methodsFor: /m),
  cue: dominated(/^(?:REM|FILE|TITLE|PERFORMER|CATALOG) /m),
  desktop: dominated(/^;;/),
  ex: dominated(/^\s*--|^include [\w/]+\.e\b|^end (?:procedure|function|for|if)\b/m),
  jq: dominated(/\(: /),
  md: dominated(/^;;/),
  odin: dominated(/^--|^\s*\w+ = </m),
  plist: dominated(/^\s*(?:[^<\s]|<plist)/),
  pm: dominated(/^\/\* XPM/),
  r: dominated(/^\s*\/[/*]|(?:^|\n)(?:REBOL|Rebol) ?\[|(?:^|\n)(?:resource|data) '/),
  ss: dominated(/<%|^\s*</),
  star: dominated(/^(?:data_\w*|loop_)$/m),
  tsp: dominated(/^NAME ?:/),
  vba: dominated(/^" Vimball/),

  // Few projects have these, and those that do often mean another format, such as Markdoc or a list of apt packages.
  ...all("man mdoc roff", rare(/^[.'](?:[A-Z][A-Za-z]\b|so |\\")/m)),
  ...all("fml master props rng targets tld", rare(/^\s*</)),
  apt: rare(/^ *-{3,}$|^\* \S/m),
  cmd: rare(/^\s*@|^\s*(?:rem|set|setlocal|call|echo|start|if|cd|pushd|powershell)\s|%[~\w*]|\.exe\b/im),
  cpy: rare(/\bPIC(?:TURE)? /i),
  dot: rare(/\b(?:di)?graph\b[^\n]*\s*\{/i),
  ha: rare(/^(?:use|export|fn|type) /m),
  ll: rare(/^(?:define|declare|target|source_filename) |^[@%!]\S+ = /m),
  mmd: rare(/^\s*(?:graph|flowchart|\w+Diagram\S*|gantt|pie|journey|gitGraph|mindmap|timeline)\b/m),
  mv: rare(/@\w*\{/),
  pls: rare(/\b(?:create|begin|declare|procedure|package)\b/i),
  ru: rare(/^\s*(?:require|run|use|map)\b/m),
  ttl: rare(/^@?(?:prefix|base) |^<\w+:/im),
  vm: rare(/#\{?(?:set|if|foreach|parse|macro|include)\b|\$!?\{?[a-z]/i),

  ...all("asm bb cl cls d do e f for frm fs l lr m pkl pl pp pro s sdl sls st t tmpl tpl trigger v vsh", contested()),
  bas: contested(/^(?:B4[AJIR]=|\d+ )/m),
};

// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/** An extension that other languages use too. A test holds this table against GitHub's linguist. */
export interface SharedExtension {
  /** Nearly every such file is ours. Otherwise it is contested, and only content or a shebang proves a language. */
  readonly isDominated: boolean;
  /** Content of another language that takes other comments. */
  readonly unless?: RegExp | undefined;
}

const dominated = (unless?: RegExp): SharedExtension => ({ isDominated: true, unless });
const contested = (unless?: RegExp): SharedExtension => ({ isDominated: false, unless });
const all = (extensions: string, mark: SharedExtension): Record<string, SharedExtension> =>
  Object.fromEntries(extensions.split(" ").map((extension) => [extension, mark]));

const XML_ELEMENT = /^\s*<[A-Za-z!][\w:-]*[\s>]/;
const GERBER = /^(?:G04|G\d\d\*|%(?:FS|MO|TF))/m;

// biome-ignore format: one row a kind
export const SHARED_EXTENSIONS: Readonly<Record<string, SharedExtension>> = {
  // The other language takes the same comments, or shows itself by a sign that counts against any extension.
  ...all("as cfg comp ddl frag fx ftl gd h hh html lean lisp lsp m4 man mdoc ml nu php properties qs re sc scm shader sql txt vim yaml yml yy", dominated()),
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

  ...all("asm bb cl cls d do e f for frm fs l lr m pkl pl pp pro s sdl sls st t tmpl tpl trigger v vsh", contested()),
  bas: contested(/^(?:B4[AJIR]=|\d+ )/m),
};

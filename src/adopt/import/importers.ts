// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../../errors.js";
import { ABOUT_FORMAT, type Comments, commentLines, formatConfig } from "../config-text.js";
import type { Tree } from "../tree.js";
import { addheader } from "./addheader.js";
import { addlicense } from "./addlicense.js";
import { copywrite } from "./copywrite.js";
import { hawkeye } from "./hawkeye.js";
import { kubernetes } from "./kubernetes.js";
import { withWhatFilesShow } from "./learned.js";
import { licenseheaders } from "./licenseheaders.js";
import { maven } from "./maven.js";
import { skywalkingEyes } from "./skywalking-eyes.js";
import { topmark } from "./topmark.js";
import type { Importer, Translation } from "./translation.js";
import { unbeheader } from "./unbeheader.js";

const IMPORTERS = {
  unbeheader,
  addheader,
  licenseheaders,
  topmark,
  copywrite,
  maven,
  kubernetes,
  "skywalking-eyes": skywalkingEyes,
  hawkeye,
  addlicense,
} satisfies Record<string, Importer>;
export type Tool = keyof typeof IMPORTERS;

export interface Imported extends Translation {
  readonly tool: Tool;
  readonly source: string;
  /** The content of `boilersuite.toml`. */
  readonly text: string;
}

const LOOKED_FOR =
  ".header.yaml, addheader.cfg or .yml, licenseheaders in .pre-commit-config.yaml or a Makefile, topmark.toml or [tool.topmark], .copywrite.hcl, the licence plugin in pom.xml, boilerplate.*.txt, .licenserc.yaml, licenserc.toml, and addlicense in a Makefile, workflow or hook";
const COMMENTS: Comments = {
  format: ABOUT_FORMAT,
  include: "The file types that the old tool covered. Delete this to check every language.",
  defaultSkips: "The old tool entered vendor and third_party folders too.",
  gitignore: "It did not read .gitignore.",
};

function choose(tree: Tree, wanted: Tool | undefined): [Tool, string] {
  const tools = wanted ? [wanted] : (Object.keys(IMPORTERS) as Tool[]);
  const all = tools.flatMap((tool): [Tool, string][] => {
    const source = IMPORTERS[tool].detect(tree);
    return source === undefined ? [] : [[tool, source]];
  });
  // Code generators read a boilerplate.go.txt too, so that file counts as a set-up only if no other tool is found.
  const found = all.length > 1 ? all.filter(([tool]) => tool !== "kubernetes") : all;
  const fail = (cause: string): BoilersuiteError => new BoilersuiteError("usage", cause, tree.toDisplayPath("."));
  if (found.length > 1)
    throw fail(
      `found ${found.map(([tool, source]) => `${tool} (${source})`).join(" and ")}: choose one with --from TOOL`,
    );
  const remedy = "Give licenseheaders' arguments after --, or start afresh with --init";
  if (!found[0]) throw fail(`found no set-up of ${wanted ?? "another tool"}. Looked for ${LOOKED_FOR}. ${remedy}`);
  return found[0];
}

/** Translates the one other tool that the project uses. `args` are licenseheaders' arguments, as the user gave them. */
export function importConfig(tree: Tree, wanted: Tool | undefined, args: readonly string[]): Imported {
  if (args.length > 0 && (wanted ?? "licenseheaders") !== "licenseheaders")
    throw new BoilersuiteError("usage", "--import takes one folder");
  const [tool, source] = args.length > 0 ? (["licenseheaders", "the arguments given"] as const) : choose(tree, wanted);
  const translation = withWhatFilesShow(tree, source, IMPORTERS[tool].translate(tree, source, args));
  const { config, comments, leftOut } = translation;
  const notes =
    leftOut.length > 0
      ? ["", "# Not carried over:", ...leftOut.flatMap(([setting, reason]) => commentLines(`- ${setting}: ${reason}`))]
      : [];
  const body = formatConfig({ ...config, format: "full" }, { ...COMMENTS, ...comments }).trimEnd();
  return {
    ...translation,
    tool,
    source,
    text: [...commentLines(`Imported from ${tool} (${source}).`), body, ...notes, ""].join("\n"),
  };
}

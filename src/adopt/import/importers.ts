// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../../errors.js";
import { nameOf } from "../../files/paths.js";
import { ABOUT_FORMAT, type Comments, commentLines, formatConfig } from "../config-text.js";
import { type Exceptions, exceptionsOf } from "../exceptions.js";
import type { Tree } from "../tree.js";
import { addheader } from "./addheader.js";
import { addlicense } from "./addlicense.js";
import { copywrite } from "./copywrite.js";
import { hawkeye } from "./hawkeye.js";
import { insertLicense } from "./insert-license.js";
import { kubernetes } from "./kubernetes.js";
import { withWhatFilesShow } from "./learned.js";
import { licenseheaders } from "./licenseheaders.js";
import { maven } from "./maven.js";
import { readModules } from "./pom.js";
import { rat } from "./rat.js";
import { skywalkingEyes } from "./skywalking-eyes.js";
import { spotless } from "./spotless.js";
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
  spotless,
  rat,
  "insert-license": insertLicense,
} satisfies Record<string, Importer>;
export type Tool = keyof typeof IMPORTERS;

export interface Imported extends Translation, Exceptions {
  readonly tool: Tool;
  readonly source: string;
  /** The content of `boilersuite.toml`. */
  readonly text: string;
}

const LOOKED_FOR =
  ".header.yaml, addheader.cfg or .yml, licenseheaders in .pre-commit-config.yaml or a Makefile, topmark.toml or [tool.topmark], .copywrite.hcl, the licence plugin in pom.xml, boilerplate.*.txt, .licenserc.yaml, licenserc.toml, addlicense in a Makefile, workflow or hook, Spotless or Apache RAT in a Gradle or Maven build, and the insert-license hook";
const COMMENTS: Comments = {
  format: ABOUT_FORMAT,
  include: "The file types that the old tool covered. Delete this to check every language.",
  defaultSkips: "The old tool entered vendor and third_party folders too.",
  gitignore: "No file that the old tool checked is hidden by .gitignore.",
};

/** The tools whose whole set-up is one file, which may therefore be anywhere and have any name. */
const ONE_FILE_TOOLS: readonly Tool[] = [
  "skywalking-eyes",
  "hawkeye",
  "copywrite",
  "topmark",
  "addheader",
  "addlicense",
  "rat",
  "insert-license",
];
/**
 * Which tools count when several are found. Builds often run Spotless or RAT beside a header tool, and code generators
 * read a boilerplate.go.txt too, so those count only if no tool of an earlier rank is found.
 */
const RANKS: readonly ((tool: Tool) => boolean)[] = [
  (tool) => !["kubernetes", "spotless", "rat", "insert-license"].includes(tool),
  (tool) => tool === "kubernetes",
  () => true,
];

/** The tool for a config file that the user named: the one that --from gives, or the one that knows the file's name. */
function toolForFile(tree: Tree, wanted: Tool | undefined, file: string): Tool {
  const names = [nameOf(file), `.${nameOf(file)}`];
  const asIfAtTop: Tree = {
    ...tree,
    files: names,
    read: (path) => (names.includes(path) ? tree.read(file) : undefined),
  };
  const tool = wanted ?? ONE_FILE_TOOLS.find((one) => IMPORTERS[one].detect(asIfAtTop) !== undefined);
  if (tool && ONE_FILE_TOOLS.includes(tool)) return tool;
  const cause = tool
    ? `the set-up of ${tool} is more than one file, so name the project's folder instead`
    : "the name of this file does not show its tool, so add --from TOOL";
  throw new BoilersuiteError("usage", cause, tree.toDisplayPath(file));
}

function choose(tree: Tree, wanted: Tool | undefined): [Tool, string] {
  const tools = wanted ? [wanted] : (Object.keys(IMPORTERS) as Tool[]);
  const all = tools.flatMap((tool): [Tool, string][] => {
    const source = IMPORTERS[tool].detect(tree);
    return source === undefined ? [] : [[tool, source]];
  });
  const found = RANKS.map((rank) => all.filter(([tool]) => rank(tool))).find((some) => some.length > 0) ?? [];
  const fail = (cause: string): BoilersuiteError => new BoilersuiteError("usage", cause, tree.toDisplayPath("."));
  if (found.length > 1)
    throw fail(
      `found ${found.map(([tool, source]) => `${tool} (${source})`).join(" and ")}: choose one with --from TOOL`,
    );
  const remedy =
    "If the config is elsewhere, name it: --import FILE. Give licenseheaders' arguments after --, or start afresh with --init";
  const parent = !found[0] && tree.files.includes("pom.xml") ? readModules(tree)[0]?.absentParent : undefined;
  if (parent)
    throw fail(
      `found no set-up of ${wanted ?? "another tool"}. It may be in the parent POM ${parent}, which is not on disk. Use --init to learn the header from the files`,
    );
  if (!found[0]) throw fail(`found no set-up of ${wanted ?? "another tool"}. Looked for ${LOOKED_FOR}. ${remedy}`);
  return found[0];
}

/** Translates the one other tool that the project uses. `args` are licenseheaders' arguments, as the user gave them, and `file` is the tool's config if the user named it. */
export function importConfig(tree: Tree, wanted: Tool | undefined, args: readonly string[], file?: string): Imported {
  if (args.length > 0 && (wanted ?? "licenseheaders") !== "licenseheaders")
    throw new BoilersuiteError("usage", "--import takes one folder");
  const [tool, source] =
    args.length > 0
      ? (["licenseheaders", "the arguments given"] as const)
      : file === undefined
        ? choose(tree, wanted)
        : ([toolForFile(tree, wanted, file), file] as const);
  const translation = withWhatFilesShow(tree, source, IMPORTERS[tool].translate(tree, source, args));
  const { config, comments, leftOut } = translation;
  const notes =
    leftOut.length > 0
      ? ["", "# Not carried over:", ...leftOut.flatMap(([setting, reason]) => commentLines(`- ${setting}: ${reason}`))]
      : [];
  const body = formatConfig({ ...config, format: "full" }, { ...COMMENTS, ...comments }).trimEnd();
  return {
    ...translation,
    ...exceptionsOf(tree, { config, comments: comments ?? {} }),
    tool,
    source,
    text: [...commentLines(`Imported from ${tool} (${source}).`), body, ...notes, ""].join("\n"),
  };
}

// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { grouped } from "../collections.js";
import type { Config } from "../config/config.js";
import { parseJson } from "../formats/json.js";
import { textAt } from "../formats/values.js";
import { expressionProblem } from "../licenses/expression.js";
import { recognise } from "../licenses/recognise.js";
import { SPDX_HEADER } from "../licenses/texts.js";
import { runGate } from "../run/gate.js";
import { withoutUnusedStyles, withoutYears, wordingOf, wordKey } from "./choices.js";
import { ABOUT_FORMAT, formatConfig } from "./config-text.js";
import { holderIn, type Sample, samplesOf, withYearMarkers } from "./learn.js";
import { withScope } from "./scope.js";
import type { Tree } from "./tree.js";
import { trialOf } from "./trial.js";
import {
  type Draft,
  files,
  withComment,
  withCommonestHeader,
  withSkipReasons,
  withVariants,
  withWrittenLayout,
} from "./variants.js";

export interface FirstConfig {
  readonly text: string;
  /** What must be set before a check can run. */
  readonly advice: readonly string[];
  /** The files that have our header, and that the config leaves out. */
  readonly unchecked: readonly string[];
}

const LICENSE_NAME = /^(?:(?:mit-|un)?licen[cs]e|copying)(?:[-.][\w.-]+)?$/i;
const VENDORED = /(?:^|\/)(?:vendor|third_party|_bin)\//;

function declaredLicense(tree: Tree): string | undefined {
  const json = tree.read("package.json");
  const toml = /^license\s*=\s*"([^"\n]+)"/m.exec(`${tree.read("Cargo.toml")}\n${tree.read("pyproject.toml")}`)?.[1];
  const found = [json && textAt(parseJson(json, tree.toDisplayPath("package.json")), "license"), toml];
  return found.find((license) => license && !expressionProblem(license));
}

function licenseOf(tree: Tree, header: string): { license: string | undefined; holder: string | undefined } {
  const texts = tree.files.filter((path) => LICENSE_NAME.test(path)).map((path) => tree.read(path) ?? "");
  const readings = texts.map(recognise);
  const [byText] = [
    ...readings.flatMap((one) => ("ids" in one ? one.ids : [])),
    ...readings.flatMap((one) => ("ids" in one || !one.isExtra ? [] : (one.nearest ?? []))),
  ];
  const tagged = /SPDX-License-Identifier: (.+)/.exec(header)?.[1];
  const license =
    (tagged && !expressionProblem(tagged) ? tagged : undefined) ??
    declaredLicense(tree) ??
    (/any later version/.test(header) ? byText?.replace("-only", "-or-later") : byText);
  return { license, holder: texts.map(holderIn).find((name) => name !== undefined) };
}

/** Checks the licence file under the name that it has, if that brings no finding. */
async function withLicenseFile(tree: Tree, draft: Draft): Promise<Draft> {
  const { author, license } = draft.config;
  for (const name of license ? tree.files.filter((path) => LICENSE_NAME.test(path)) : []) {
    const licenseFile = name === "LICENSE" || name;
    const { ok } = await runGate("check", [], { author, license, licenseFile, cwd: tree.top, config: false });
    const about = `Check that ${name} and the manifests keep to the licence.`;
    if (ok) return withComment(draft, "licenseFile", about, { licenseFile });
  }
  return draft;
}

/** The samples that name our holder, or have most of the header's words. */
function oursAmong(samples: readonly Sample[], config: Config): Set<string> {
  const words = new Set(wordKey(config.header ?? "").split(" "));
  const sharedWords = (wording: string): string[] =>
    [...new Set(wordKey(wording).split(" "))].filter((word) => words.has(word));
  const isOurs = (wording: string): boolean =>
    config.header?.includes("<<AUTHOR>>")
      ? wording.includes("<<AUTHOR>>")
      : 2 * sharedWords(wording).length > words.size;
  return new Set(samples.filter((sample) => isOurs(wordingOf(sample, config))).map(({ path }) => path));
}

function withHiddenSource(tree: Tree, draft: Draft): Draft {
  const trial = trialOf(tree, draft.config);
  const count = [...tree.hidden].filter((path) => trial(path) !== "skipped").length;
  const about = `${files(count)} been committed, although .gitignore hides them.`;
  return count > 0 ? withComment(draft, "gitignore", about, { gitignore: "untracked" }) : draft;
}

/** Describes a tree whose files have a header. */
function describe(
  tree: Tree,
  start: Draft,
  paths: readonly string[],
  own: readonly Sample[],
): [Draft, unchecked: string[]] {
  const samples = samplesOf(tree, paths);
  const everywhere = withCommonestHeader({ ...start, config: { ...start.config, languages: "all" } }, own);
  const varied = withVariants(tree, withWrittenLayout(everywhere, samples), samples);
  const ours = oursAmong(samples, varied.config);
  const scoped = withScope(tree, withSkipReasons(tree, varied, paths), paths, ours);
  const trial = trialOf(tree, scoped.config);
  const used = new Set(samples.filter(({ path }) => trial(path) !== "skipped").map(({ language }) => language.name));
  const draft = withHiddenSource(tree, { ...scoped, config: withoutUnusedStyles(scoped.config, used) });
  const header = draft.config.header === SPDX_HEADER ? undefined : draft.config.header;
  const skippedByDefault = tree.files.filter((path) => VENDORED.test(path) && !/(?:^|\/)vendor\//.test(path));
  const vendored = oursAmong(samplesOf(tree, skippedByDefault), varied.config);
  return [
    { ...draft, config: { ...draft.config, header } },
    [...ours, ...vendored].filter((path) => trial(path) === "skipped"),
  ];
}

/** With neither a licence nor a header, the check would fall back on the embedded templates. */
function withoutHeader({ config, comments }: Draft): Draft {
  return {
    config: { ...config, header: config.license ? undefined : SPDX_HEADER, languages: ["code"] },
    comments: {
      ...comments,
      header: "The two-line SPDX header.",
      languages: "Add markup, data or documents to check those too.",
    },
  };
}

/** The config for a tree that has licence texts where the specification puts them, and whose files nearly all keep to it. */
async function reuseConfig(tree: Tree): Promise<FirstConfig | undefined> {
  if (!tree.files.some((path) => path.startsWith("LICENSES/"))) return undefined;
  const { checked, failed } = (await runGate("check", ["."], { reuse: true, cwd: tree.top, config: false })).summary;
  const about = `This tree follows the REUSE specification: ${checked - failed} of ${checked} files pass.`;
  return 10 * failed <= checked
    ? {
        text: formatConfig({ reuse: true, format: "full" }, { reuse: about, format: ABOUT_FORMAT }),
        advice: [],
        unchecked: [],
      }
    : undefined;
}

/** A first `boilersuite.toml`, which describes the tree as it is. */
export async function initialConfig(tree: Tree, given: Pick<Config, "author" | "license">): Promise<FirstConfig> {
  const reuse = await reuseConfig(tree);
  if (reuse) return reuse;
  // Generated files say so, and their headers are their generators'.
  const trial = trialOf(tree, { header: "No file has this header.", languages: "all" });
  const paths = tree.files.filter((path) => !VENDORED.test(path) && trial(path) !== "skipped");
  const samples = samplesOf(tree, paths).filter(({ text }) => text.includes(given.author ?? ""));
  const commonest = grouped(samples, ({ text }) => withoutYears(withYearMarkers(text)))[0] ?? [];
  const found = commonest[0]?.text ?? "";
  const declared = licenseOf(tree, found);
  // One stray notice, as in a copied file, is not the project's header unless it names the licence's holder.
  const isOurs =
    commonest.length > 0 &&
    (!!given.author || commonest.length > 2 || !declared.holder || found.includes(declared.holder));
  const author = given.author ?? (isOurs ? holderIn(found) : undefined) ?? declared.holder;
  const start: Draft = {
    config: { author, license: given.license ?? declared.license },
    comments: { author: "The copyright holder." },
  };
  const [described, unchecked] = isOurs ? describe(tree, start, paths, samples) : [withoutHeader(start), []];
  const hasOwnHeader = isOurs && described.config.header !== undefined;
  const about = hasOwnHeader
    ? "The project's licence."
    : "Alone, it gives the two-line SPDX header. Add notice = true for the licence's own notice.";
  const { config, comments } = withComment(await withLicenseFile(tree, described), "license", about);
  const missing = hasOwnHeader ? [] : (["author", "license"] as const).filter((key) => config[key] === undefined);
  const blanks = missing.map(
    (key) => `# Set this before the first check.\n# ${key} = "${key === "author" ? "Your name" : "MIT"}"\n`,
  );
  return {
    text: blanks.join("") + formatConfig({ ...config, format: "full" }, { ...comments, format: ABOUT_FORMAT }),
    advice: missing.map((key) => `the tree does not show the ${key}: set it`),
    unchecked,
  };
}

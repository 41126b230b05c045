// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { grouped } from "../collections.js";
import type { Config } from "../config/config.js";
import { ifPossible } from "../errors.js";
import { nameOf } from "../files/paths.js";
import { ORIGIN_KINDS } from "../finding.js";
import { withYearMarkers } from "../licenses/copyright.js";
import { noticeFor, SPDX_HEADER } from "../licenses/texts.js";
import { manifestKindOf } from "../rules/dependencies/manifests.js";
import { runGate } from "../run/gate.js";
import { termsKey, withoutUnusedStyles, wordingOf, wordKey } from "./choices.js";
import { ABOUT_FORMAT, formatConfig } from "./config-text.js";
import { type Exceptions, exceptionsOf } from "./exceptions.js";
import { withForeignHeaders } from "./foreign-headers.js";
import { withAutoSkip, withSkipReasons } from "./headerless-files.js";
import { projectHolders, withAcceptedAuthors } from "./holders.js";
import { holdersOf, type Sample, samplesOf } from "./learn.js";
import { withOwnFirstLines } from "./own-first-lines.js";
import { hasUnfilledBlank, isOurLicense } from "./ownership.js";
import { LICENSE_NAME, projectLicense } from "./project-license.js";
import { headedShareOfCode, withScope } from "./scope.js";
import type { Tree } from "./tree.js";
import { checkedUnder, originsUnder, passingUnder, trialOf } from "./trial.js";
import { type Draft, files, withComment, withCommonestHeader, withVariants, withWrittenLayout } from "./variants.js";

function adviceOnDependencies({ files: all }: Tree): string[] {
  const manifests = all.filter((path) => !VENDORED.test(path) && manifestKindOf(nameOf(path)));
  const shallowest = manifests.sort((a, b) => a.split("/").length - b.split("/").length)[0];
  return shallowest
    ? [`The project has ${shallowest}. To check the licences of its dependencies too, run boilersuite --dependencies .`]
    : [];
}

export interface FirstConfig extends Exceptions {
  readonly text: string;
  /** What must be set before a check can run. */
  readonly advice: readonly string[];
  /** What the user should know, although the check can run. */
  readonly warnings: readonly string[];
}

const VENDORED = /(?:^|\/)(?:vendor|third_party|_bin)\//;

/** Checks the licence file under the name that it has, if that brings no finding. */
async function withLicenseFile(tree: Tree, draft: Draft): Promise<Draft> {
  const { author, acceptedAuthors, license } = draft.config;
  for (const name of license ? tree.files.filter((path) => LICENSE_NAME.test(path)) : []) {
    const licenseFile = name === "LICENSE" || name;
    const { ok } = await runGate("check", [], {
      author,
      acceptedAuthors,
      license,
      licenseFile,
      cwd: tree.top,
      config: false,
    });
    const about = `Check that ${name} and the package manifests state this licence.`;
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

/** Leaves the header's text out of the config if the two-line header, or the licence's own notice, says the same. */
function withoutBuiltInText(tree: Tree, draft: Draft, own: readonly Sample[]): Draft {
  const { header = "", license = "" } = draft.config;
  const without = { ...draft.config, header: undefined };
  if (header === SPDX_HEADER) return { ...draft, config: without };
  const notice = ifPossible(() => noticeFor(license, {})) ?? "";
  const isSame = wordKey(notice) === wordKey(header) && notice.split("\n")[0] === header.split("\n")[0];
  if (
    !isSame ||
    passingUnder(tree, { ...without, notice: true }, own).length < passingUnder(tree, draft.config, own).length
  )
    return draft;
  return withComment(
    { ...draft, config: without },
    "notice",
    "The header is the notice that this licence prescribes.",
    { notice: true },
  );
}

/** Describes a tree whose files have a header. */
function describe(tree: Tree, start: Draft, paths: readonly string[], own: readonly Sample[]): Draft {
  const samples = samplesOf(tree, paths);
  const everywhere = withCommonestHeader(tree, { ...start, config: { ...start.config, languages: "all" } }, own);
  const varied = withVariants(tree, withWrittenLayout(everywhere, samples), samples);
  const spared = withAutoSkip(
    tree,
    withSkipReasons(tree, withOwnFirstLines(tree, varied, samples), paths),
    paths,
    ORIGIN_KINDS,
  );
  const excepted = withForeignHeaders(tree, spared, samples);
  const scoped = withScope(tree, excepted, paths, oursAmong(samples, varied.config));
  const isChecked = checkedUnder(tree, scoped.config);
  const used = new Set(samples.filter(({ path }) => isChecked(path)).map(({ language }) => language.name));
  const draft = withHiddenSource(tree, { ...scoped, config: withoutUnusedStyles(scoped.config, used) });
  return withoutBuiltInText(tree, draft, own);
}

/** With neither a licence nor a header, the check would fall back on the embedded templates. */
function withoutHeader(tree: Tree, { config, comments }: Draft, paths: readonly string[]): Draft {
  const draft: Draft = {
    config: { ...config, header: config.license ? undefined : SPDX_HEADER, languages: ["code"] },
    comments: {
      ...comments,
      header: "The two-line SPDX header.",
      languages: "Add markup, data or documents to check those too.",
    },
  };
  // A trial needs a whole header. No header shows where the project's own code ends, so other kinds stay findings.
  const canBeTried = config.author !== undefined && config.license !== undefined;
  return canBeTried ? withAutoSkip(tree, withSkipReasons(tree, draft, paths), paths, ["generated"]) : draft;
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
        warnings: [],
        exceptions: [],
        unchecked: [],
      }
    : undefined;
}

/** A header that few files have may be that of one contributor, and not the project's. */
function warningIfRare(samples: readonly Sample[], paths: readonly string[], author: string | undefined): string[] {
  const { headed, all, isRare } = headedShareOfCode(paths, new Set(samples.map(({ path }) => path)));
  const advice = `Before you run --fix, make sure that the author${author ? ` (${author})` : ""} and the header in the config are the project's.`;
  return isRare ? [`Only ${headed} of ${all} source files have a header. ${advice}`] : [];
}

/** The headers that may be the project's. A generated or vendored file has its generator's or its owner's. */
function candidateSamples(tree: Tree, paths: readonly string[], given: Config): Sample[] {
  const originsOf = originsUnder(tree, { ...given, header: "No file has this header.", languages: "all" });
  const all = samplesOf(tree, paths).filter(({ text }) => !hasUnfilledBlank(text));
  const own = all.filter(({ path }) => originsOf(path).length === 0);
  return own.length > 0 ? own : all;
}

/** A first `boilersuite.toml`, which describes the tree as it is. */
export async function initialConfig(tree: Tree, given: Pick<Config, "author" | "license">): Promise<FirstConfig> {
  const reuse = await reuseConfig(tree);
  if (reuse) return reuse;
  // Generated files say so, and their headers are their generators'.
  const isChecked = checkedUnder(tree, { header: "No file has this header.", languages: "all" });
  const paths = tree.files.filter((path) => !VENDORED.test(path) && isChecked(path));
  const candidates = candidateSamples(tree, paths, given);
  const samples = candidates.filter(({ text }) => text.includes(given.author ?? ""));
  const sameTerms = grouped(samples, ({ text }) => termsKey(withYearMarkers(text)))[0] ?? [];
  const commonest = grouped(sameTerms, (sample) => holdersOf(sample)[0] ?? "")[0] ?? [];
  const found = commonest[0]?.text ?? "";
  const declared = projectLicense(tree, found);
  // One stray notice, as in a copied file, is not the project's header unless it names the licence's holder.
  const isOurs =
    commonest.length > 0 &&
    (!!given.author || commonest.length > 2 || !declared.holder || found.includes(declared.holder));
  const license = given.license ?? declared.license;
  const underOurLicense = candidates.filter(({ text }) => isOurLicense(text, { header: found, license }));
  const holders = projectHolders(tree, isOurs ? underOurLicense : [], declared.holders);
  const author = given.author ?? holders.author ?? declared.holder;
  const start = withAcceptedAuthors(
    { config: { author, license }, comments: { author: "The copyright holder that new files get." } },
    holders,
  );
  const named = underOurLicense.filter((sample) => wordingOf(sample, start.config).includes("<<AUTHOR>>"));
  const described = isOurs
    ? describe(tree, start, paths, named.length >= commonest.length ? named : samples)
    : withoutHeader(tree, start, paths);
  const hasOwnHeader = isOurs && (described.config.header !== undefined || described.config.notice === true);
  const about = hasOwnHeader
    ? "The project's licence."
    : "The project's licence. The header is a copyright line and an SPDX tag for this licence.";
  const { config, comments } = withComment(await withLicenseFile(tree, described), "license", about);
  const missing = hasOwnHeader ? [] : (["author", "license"] as const).filter((key) => config[key] === undefined);
  const blanks = missing.map(
    (key) => `# Set this before the first check.\n# ${key} = "${key === "author" ? "Your name" : "MIT"}"\n`,
  );
  return {
    text: blanks.join("") + formatConfig({ ...config, format: "full" }, { ...comments, format: ABOUT_FORMAT }),
    advice: missing.map((key) => `The tree does not show the ${key}. Set the key ${key} in the config.`),
    warnings: [
      ...(given.license === undefined && declared.disagreement ? [declared.disagreement] : []),
      ...(isOurs ? warningIfRare(samples, paths, config.author) : []),
      ...adviceOnDependencies(tree),
    ],
    ...(isOurs && missing.length === 0 ? exceptionsOf(tree, described) : { exceptions: [], unchecked: [] }),
  };
}

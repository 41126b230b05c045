// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoisedWeakly } from "../../collections.js";
import type { Settings } from "../../config/settings.js";
import { nameOf } from "../../files/paths.js";
import { exists, readPrefixText } from "../../files/read.js";
import type { Change, Finding } from "../../finding.js";
import { type Refusal, refuse } from "../../header/edit/plan.js";
import { parseCopyright } from "../../licenses/copyright.js";
import { SIGN, WHOLE_YEAR } from "../../licenses/vocabulary.js";
import { nameDetectorFor } from "../../rules/header/detect-by-name.js";
import { checkHeader } from "../../rules/header/header-rule.js";
import { fillIn } from "../../rules/license-file/copyright-line.js";
import type { Resolved } from "../../rules/reuse/information.js";
import { MOST_HOLDERS, type Tag } from "../../rules/reuse/tags.js";
import { BEHIND_LINK, creation, helpForRefusal, RUN_FIX, type RuleResult } from "../../rules/rule-result.js";
import { yearRuleOf } from "../../rules/year-policy.js";
import type { Context } from "../../select/context.js";
import type { SelectedFile, SourceFile } from "../../select/selected.js";
import { isSkipped } from "../../select/skipped.js";
import { jobFor } from "../header/create-job.js";
import { evidenceAgainst, evidenceInForce } from "../header/ownership.js";
import type { ReuseResult } from "./compliance.js";

const HOLDER_TAG = "SPDX-FileCopyrightText:";
const TAGS = `${HOLDER_TAG} <<YEAR>> <<AUTHOR>>\nSPDX-License-Identifier: <<LICENSE>>`;
const LINES_NEAR_TOP = 30;
const CLAIMS = new RegExp(`${WHOLE_YEAR}|${SIGN}|rights reserved`, "i");

/**
 * Settings with which the header rule adds the two REUSE tags in any language. They never replace an existing notice.
 */
const settingsForTags = memoisedWeakly((settings: Settings): Settings => {
  const { templateTexts, acceptedTexts, formers, match, foreign, ...rest } = settings;
  const headerText = { text: TAGS, source: "the REUSE tags" };
  return { ...rest, reuse: false, exempt: false, headerText, languages: "all", ...(foreign === "add" && { foreign }) };
});

/**
 * True for a real claim. The specification counts any text after the word Copyright, even "Copyright returns the
 * notice".
 */
const claimsCopyright = ({ keyword, text, line }: Tag): boolean =>
  keyword !== "Copyright" || CLAIMS.test(text) || (line <= LINES_NEAR_TOP && !!parseCopyright(`${keyword} ${text}`));

/**
 * The line of a notice that the specification does not recognise, such as "(c) 2020 Jo", in a file that cannot hold
 * comments.
 */
function lineOfOtherNotice({ path, displayPath }: SourceFile): number | undefined {
  const lines = readPrefixText(path, displayPath)?.text.split("\n", LINES_NEAR_TOP) ?? [];
  const isNotice = (line: string): boolean =>
    /\d{4}|\(c\)/i.test(line) && !!parseCopyright(line.replace(/^[^\p{L}(©]+/u, ""));
  return lines.findIndex(isNotice) + 1 || undefined;
}

/** Why no tags may be added, whatever the file's text. */
function obstacleIn(
  { holders, speaksForItself }: Resolved,
  { displayPath, isBehindLink }: SourceFile,
): Refusal | undefined {
  if (!speaksForItself)
    return refuse(
      "its .license file or an override in REUSE.toml takes the place of its own tags",
      "Add the tags there.",
    );
  if (holders.some(({ source }) => source !== displayPath))
    return refuse("REUSE.toml gives its holder", "Add its licence to the same table in REUSE.toml.");
  if (holders.length >= MOST_HOLDERS) return refuse("it has many copyright lines", "Add the tags by hand.");
  return isBehindLink ? BEHIND_LINK : undefined;
}

/** Runs the header rule with the tags as the header. Returns nothing if the file cannot hold them in a comment. */
function checkInPlace(context: Context, subject: SelectedFile, settings: Settings): RuleResult | undefined {
  const byName = nameDetectorFor(settings)(subject.path, nameOf(subject.path));
  // In a notebook's JSON, a tag would run into the quote that ends its string.
  if (byName.kind === "skipped" || subject.path.endsWith(".ipynb")) return undefined;
  const ruleResult = checkHeader(jobFor(context, { ...subject, settings }, byName, yearRuleOf(settings), "fix"));
  return !isSkipped(ruleResult) ? ruleResult : undefined;
}

/** The change that creates NAME.license. That file takes the place of the file's own notices, so it repeats them. */
function sidecarFor({ displayPath }: SourceFile, settings: Settings, notices: readonly Tag[]): Change {
  const kept = new Set(notices.map(({ text }) => `${HOLDER_TAG} ${text}\n`));
  return creation(`${displayPath}.license`, `${[...kept].join("")}${fillIn(TAGS, settings, yearRuleOf(settings))}\n`);
}

/** Plans the tags for a file without a licence: in a comment if possible, and otherwise in a `.license` file. */
export function planTags(context: Context, subject: SelectedFile, { findings, information }: ReuseResult): RuleResult {
  const given = subject.settings;
  const advised = (help: Pick<Finding, "help" | "hint">, fixable = false): Finding[] =>
    findings.map((finding) => (finding.rule.endsWith("-missing") ? { ...finding, fixable, ...help } : finding));
  const refused = (refusal: Refusal): RuleResult => ({ findings: advised(helpForRefusal(refusal)) });
  const obstacle = obstacleIn(information, subject);
  if (obstacle) return refused(obstacle);

  const settings = settingsForTags(given);
  const text = readPrefixText(subject.path, subject.displayPath)?.text ?? "";
  // REUSE asks for tags on generated files and test data too, and these are the project's own.
  const foreign = evidenceAgainst(context, { ...subject, settings }, text).filter(({ kind }) => kind === "vendored");
  const evidence = evidenceInForce(foreign, given);
  if (evidence)
    return refused(
      refuse(
        evidence.reason,
        "Give its holder and licence in REUSE.toml.",
        "If the file is yours, run with --fix --fix-anyway vendored.",
      ),
    );
  const notices = information.holders.filter(claimsCopyright);
  const ruleResult = checkInPlace(context, subject, settings);
  const isNotice = ({ rule }: Finding): boolean => rule !== "header-missing" && rule !== "unknown-type";
  const line = notices[0]?.line ?? (ruleResult ? ruleResult.findings.find(isNotice)?.line : lineOfOtherNotice(subject));
  if (line !== undefined && settings.foreign !== "add")
    return refused(
      refuse(
        `line ${line} has a notice`,
        "Add the tags by hand.",
        `If the file is under ${given.license}, run with --fix --foreign add.`,
      ),
    );

  const fixable = advised(RUN_FIX, true);
  if (ruleResult?.change?.kind === "added") return { ...ruleResult, findings: fixable };
  if (exists(`${subject.path}.license`))
    return refused(refuse("git ignores its .license file", "Add that file to git, or delete it."));
  return { findings: fixable, change: sidecarFor(subject, settings, notices) };
}
